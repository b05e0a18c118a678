import type { Declaration } from '../read/edit-record';
import type { AttributeFilter } from './copy-attributes';

export type HelperSide = 'before' | 'after';

function entryOf<Key, Value>(map: Map<Key, Map<string, Value>>, key: Key): Map<string, Value> {
  const entry = map.get(key) ?? new Map<string, Value>();
  map.set(key, entry);
  return entry;
}

/**
 * What a document is to have so that it can bend, as data. Making a plan changes nothing, so a
 * drawing that is refused halfway is untouched. `EditLog` brings the document in line with it.
 */
export class EditPlan {
  /** Elements of ours that take their attributes from an authored one. */
  readonly attributeCopies: { element: SVGElement; source: SVGElement; omits: AttributeFilter }[] =
    [];
  readonly replacements: { original: SVGElement; replacement: SVGElement }[] = [];
  /** Groups that take in all the children of an element. */
  readonly wrappers: { element: SVGElement; wrapper: SVGElement }[] = [];
  /** What is drawn, in the order in which each parent is to have it. */
  readonly children: { element: SVGElement; parent: Element }[] = [];
  /** What is only referred to, and may stand anywhere in its parent. */
  readonly definitions: { element: SVGElement; parent: Element }[] = [];
  /** Each stands next to its anchor, which may be another of them. */
  readonly helpers: { element: SVGElement; anchor: SVGElement; side: HelperSide }[] = [];
  readonly attributes = new Map<Element, Map<string, string>>();
  readonly styles = new Map<SVGElement, Map<string, Declaration>>();
  /** The attributes that frames will write. */
  readonly frameAttributes: { element: Element; name: string }[] = [];
  /** The paths whose `d` frames will write to the inline style too, each with the priority for that. */
  readonly styledPaths = new Map<SVGElement, string>();

  /** Whether it replaces or adds an element. */
  get affectsTree(): boolean {
    const lists = [this.replacements, this.children, this.definitions, this.helpers];
    return lists.some(({ length }) => length > 0);
  }

  /** Whether it could make a selector match other elements. */
  get affectsSelectors(): boolean {
    return this.affectsTree || this.attributes.size > 0 || this.styles.size > 0;
  }

  overrideAttribute(element: Element, name: string, value: string): void {
    entryOf(this.attributes, element).set(name, value);
  }

  overrideStyle(element: SVGElement, name: string, value: string, priority = ''): void {
    entryOf(this.styles, element).set(name, { value, priority });
  }
}
