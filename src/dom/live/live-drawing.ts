// This folder keeps a bound drawing in step with its page between two readings.
//
// `forward-events.ts` brings events to the page's listeners, and `mirror-attributes.ts` brings the
// page's changes to what is drawn. `watch-styles.ts` notices new sheets and states, by way of `style-triggers.ts`, and
// `style-changes.ts` tells whether they call for a new reading.

import type { Scene } from '../features/scene';
import { DECIDING_INHERITED } from '../features/style-signature';
import { animationsIn, propertiesOf } from '../read/animations';
import { authoredElementOf, liveElementOf } from '../read/authored';
import { isElement, isShapeTag } from '../read/elements';
import { STATE_MARK } from '../read/marks';
import { isOverridden } from '../read/properties';
import {
  GEOMETRY_PROPERTIES,
  isGeometryAttribute,
  TRANSFORM_PROPERTIES,
} from '../read/property-names';
import { liveSvgsOf } from '../style/stand-ins';
import type { StyleKeeper } from '../style/style-keeper';
import { forwardEvents } from './forward-events';
import { mirrorAttributes } from './mirror-attributes';
import { StyleWatcher } from './watch-styles';
import { whenAttached } from './when-attached';

/** Whether an attribute that the page has set can change how an element is bound. */
function isDecidingAttribute(source: SVGElement, name: string): boolean {
  const element = liveElementOf(source);
  const names = name === 'style' ? DECIDING_INHERITED : [name];
  return names.some((each) => DECIDING_INHERITED.includes(each) && isOverridden(element, each));
}

/** Calls `read` when an animation that bears on the reading starts or ends. */
function whenAnimated({ tree }: Scene, svgs: SVGElement[], read: () => void): () => void {
  const running = tree.animations.running([...TRANSFORM_PROPERTIES, ...GEOMETRY_PROPERTIES]);
  const onStart = ({ target }: Event): void => {
    if (!isElement(target) || !isShapeTag(target.localName)) return;
    const known = tree.animations.namesOf(authoredElementOf(target));
    const names = animationsIn(target).flatMap(({ effect }) => propertiesOf(effect));
    const isNew = (name: string): boolean => isGeometryAttribute(name) && !known.includes(name);
    if (names.some(isNew)) read();
  };
  for (const animation of running) animation.addEventListener('finish', read);
  for (const svg of svgs) svg.addEventListener('animationstart', onStart, true);
  return () => {
    for (const animation of running) animation.removeEventListener('finish', read);
    for (const svg of svgs) svg.removeEventListener('animationstart', onStart, true);
  };
}

/**
 * Keeps the drawing of an applied scene alive. `read` reads it again.
 *
 * @returns the function that stops it
 */
export function keepAlive(scene: Scene, keeper: StyleKeeper, read: () => void): () => void {
  const { plan, tree } = scene;
  const svgs = liveSvgsOf(scene);
  if (!svgs.length) return () => {};
  const stops: (() => void)[] = [];
  let isStopped = false;
  const readOnce = (): void => {
    if (!isStopped) read();
  };

  if (plan.attributeCopies.length) {
    const isHovered = svgs.some((svg) => svg.querySelector(`[${STATE_MARK}]`));
    stops.push(
      forwardEvents(svgs, plan.helpers.length > 0 || isHovered),
      mirrorAttributes(plan, (source, name) => isDecidingAttribute(source, name) && readOnce()),
    );
  }
  if (tree.isLive) {
    const watcher = new StyleWatcher(scene, keeper, readOnce);
    stops.push(() => watcher.stop(), whenAnimated(scene, svgs, readOnce));
  } else {
    stops.push(whenAttached(svgs[0], readOnce));
  }
  return () => {
    isStopped = true;
    for (const stop of stops) stop();
  };
}
