import { groupBy } from '../../collections/group-by';
import { authoredElementOf, liveElementOf } from '../read/authored';
import { findRecord } from '../read/edit-record';
import { isElement, isSvgElement } from '../read/elements';
import { isMark } from '../read/marks';
import { PAINT_PROPERTIES } from '../read/property-names';
import { copyAttributes, copyChangesBack } from '../write/copy-attributes';
import type { EditPlan } from '../write/edit-plan';

/**
 * Passes what the page sets on an authored element, such as a class, to the elements that draw it.
 * `onChange` gets that element and the attribute's name.
 *
 * @returns the function that stops it
 */
export function mirrorAttributes(
  { attributeCopies }: EditPlan,
  onChange: (source: SVGElement, name: string) => void,
): () => void {
  const Observer = attributeCopies[0]?.source.ownerDocument.defaultView?.MutationObserver;
  if (!Observer) return () => {};
  const copies = groupBy(attributeCopies, ({ source }) => source);

  const observer = new Observer((records) => {
    const changes = records.flatMap(({ target, attributeName: name }) =>
      isElement(target) && isSvgElement(target) && name && name !== 'd' && !isMark(name)
        ? { target, name, source: authoredElementOf(target) }
        : [],
    );
    // A value that happens to be ours would otherwise not count as the page's.
    for (const { target, name } of changes) {
      const override = findRecord(target)?.attributes?.get(name);
      if (override?.holders && PAINT_PROPERTIES.includes(name)) {
        override.before = target.getAttribute(name);
      }
    }
    for (const source of new Set(changes.map((change) => change.source))) {
      const live = liveElementOf(source);
      if (live !== source) copyChangesBack(live, source);
      for (const { element, omits } of copies.get(source) ?? []) {
        copyAttributes(source, element, omits);
      }
    }
    observer.takeRecords();
    for (const { name, source } of changes) onChange(source, name);
  });
  for (const [source, { length }] of copies) {
    observer.observe(source, { attributes: true });
    // A replacement needs watching only if there is a further element to tell.
    if (length > 1) observer.observe(liveElementOf(source), { attributes: true });
  }
  return () => observer.disconnect();
}
