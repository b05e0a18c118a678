// Pages make a new Warp on every resize or render, and often destroy none. So the Warps of one
// target share their edits: each brings them up to date, and the last one to go undoes them.

import type { Scene, SceneSettings } from './features/scene';
import { carryPointer } from './live/carry-pointer';
import { keepAlive } from './live/live-drawing';
import { STATE_MARK } from './read/marks';
import { liveSvgsOf } from './style/stand-ins';
import { StyleKeeper } from './style/style-keeper';
import { carryAnimations } from './write/carry-animations';
import { carryFocus, markStates } from './write/carry-states';
import { EditLog } from './write/edit-log';

const SHARED: unique symbol = /* @__PURE__ */ Symbol.for('warpline.sharedEdits');

/** Whether putting an element into a scene's SVGs can start or end an animation. */
function mayAnimate({ tree }: Scene, svgs: SVGElement[]): boolean {
  return (
    !tree.animations.isEmpty ||
    ['animation-name', 'transition-duration'].some((name) => tree.rules.mayDeclare(name)) ||
    svgs.some((svg) => svg.querySelector('[style*=animation], [style*=transition]'))
  );
}

/** The edits of one target, made and undone so that its styles, animations, focus and events carry on. */
export class SharedEdits {
  users = 0;
  /** The user that joined last. */
  latest?: object;
  readonly #edits = new EditLog();
  readonly #styles = new StyleKeeper();
  #svgs: SVGElement[] = [];
  /** Whether the edits that are made go beyond path data. */
  #affectsSelectors = false;
  #stopWatching?: () => void;

  /** Passes on what the page has changed since the last reading, for the next one to see. */
  prepareReading(): void {
    this.#edits.copyChangesBack();
    this.#styles.sync();
  }

  /** Makes a scene's edits, and undoes those that it does not need. */
  apply(scene: Scene): void {
    const svgs = (this.#svgs = liveSvgsOf(scene));
    const { isLive } = scene.tree;
    this.#stopWatching?.();
    if (isLive && scene.plan.replacements.length) carryPointer(scene, svgs);
    const hasEdits = scene.plan.affectsSelectors || this.#affectsSelectors;
    this.#affectsSelectors = scene.plan.affectsSelectors;
    carryFocus(svgs, () => {
      const change = (): void => this.#styles.apply(scene, this.#edits);
      if (isLive && hasEdits && mayAnimate(scene, svgs)) carryAnimations(svgs, change);
      else change();
    });
  }

  /** Follows the page from now on. The scene has been applied, and its first frame written. */
  watch(scene: Scene, readAgain: () => void): void {
    this.#stopWatching = keepAlive(scene, this.#styles, readAgain);
  }

  release(): void {
    const svgs = this.#svgs.splice(0);
    this.#stopWatching?.();
    this.#stopWatching = undefined;
    for (const svg of svgs) {
      if (svg.querySelector(`[${STATE_MARK}]`)) markStates(svg.ownerDocument, [], '');
    }
    const change = (): void => {
      this.#styles.release();
      this.#edits.release();
    };
    if (this.#affectsSelectors) carryFocus(svgs, () => carryAnimations(svgs, change));
    else change();
    this.#affectsSelectors = false;
  }
}

/** The edits that all Warps with one target and the same choice of shapes and space hold together. */
export function sharedEditsOf(
  target: Element & { [SHARED]?: Map<string, SharedEdits> },
  { ignoreSelector, isLocal }: SceneSettings,
): SharedEdits {
  const byKey = (target[SHARED] ??= new Map());
  const key = `${isLocal} ${ignoreSelector}`;
  const shared = byKey.get(key) ?? new SharedEdits();
  byKey.set(key, shared);
  return shared;
}
