// This folder keeps a bent copy of a drawing, and never changes the drawing itself.
//
// A `Mirror` is a tree of parts. A plain group is a container, and anything else is one part as a whole.
// Each part has its own copy of every gradient, clip and symbol that it uses, so a change to one shape costs
// one shape. `describe.ts` reads a part into a `Blueprint` (`description.ts`), with `describer.ts` and
// `read-styles.ts`. If the blueprint differs from the last one, `part-copy.ts` makes and binds new
// elements. `page-styles.ts` and `animated-content.ts` tell which parts to read again.

import { IDENTITY, type Matrix } from '../../curve/matrix';
import { childrenOf, isGraphicsElement } from '../../dom/read/elements';
import { IdResolver } from '../../dom/read/references';
import type { Skipped } from '../../dom/read/skipped';
import { checkDepth } from '../../dom/read/tree';
import {
  type Blueprint,
  emptyBlueprint,
  keyOfBlueprint,
  LOADING_MARK,
  SOURCE_MARK,
} from './description';
import { type Discards, nextKeptSibling } from './discards';
import type { Restyled } from './page-styles';
import { PartCopy } from './part-copy';
import { bindCopies, loadCopies } from './prepare-copies';

/** One element of the page with all that it holds, or a group without its children. */
interface Part {
  readonly source: Element;
  readonly parent: Part | undefined;
  readonly depth: number;
  children: Part[];
  blueprint: Blueprint;
  key: string;
  /** What is shown. */
  copy: PartCopy;
  /** The next copy, which waits unseen for its fonts or its pictures. */
  loading?: PartCopy;
  /** Whether it has changed again since that was made. */
  isOutdated?: boolean;
  isRemoved?: boolean;
}

/** What a mirror is told of the page, for one update. */
export interface Changes {
  /** The elements whose attributes, styles or children may have changed. */
  elements: Set<Element>;
  /** Whether an id may now belong to another element. */
  hasNewIds: boolean;
  /** Whether a font has loaded, so that all text may look different. */
  hasNewFonts: boolean;
  /** Which other parts are to be read again: none, those with computed values, or all. */
  scope: Restyled['scope'];
}

export interface MirrorOptions {
  /** The element that the copies go into, and the outermost `<svg>` round it. */
  holder: SVGElement;
  svg: SVGElement;
  /** The element that is mirrored. */
  source: Element;
  discards: Discards;
  /** Is called when a part has loaded, or has failed to. */
  onLoad(error?: unknown): void;
}

/** How a mirror reads the page during one update. */
export interface Reader {
  describe(source: Element, isRoot: boolean): Blueprint;
  findById(id: string): Element | undefined;
}

export class Mirror {
  readonly #options: MirrorOptions;
  readonly #parts = new Map<Element, Part>();
  /** Those of them that refer to other elements. */
  readonly #referring = new Set<Part>();
  readonly #partsByWrapper = new WeakMap<Element, Part>();
  readonly #loads = new Set<Promise<void>>();
  #root: Part | undefined;
  #toSpace = IDENTITY;
  /** The parts that have got a new copy in this update, and the ids that it has seen. */
  #made: Part[] = [];
  #ids = new IdResolver();

  constructor(options: MirrorOptions) {
    this.#options = options;
  }

  /** The work that has to end before all parts are shown. */
  get loads(): Promise<void>[] {
    return [...this.#loads];
  }

  get copies(): PartCopy[] {
    return Array.from(this.#parts.values(), ({ copy }) => copy);
  }

  get skipped(): Skipped[] {
    return [...this.#parts.values()].flatMap(({ copy, blueprint, source }) => {
      const listed = copy.skipped.map((each) => ({
        ...each,
        element: sourceIn(blueprint, each.element) ?? source,
      }));
      // A text or a picture that could not be prepared has its reason already. One that is hidden needs none.
      return listed.filter(({ code }) => !['text', 'image', 'not-rendered'].includes(code));
    });
  }

  /** The element of the page that an element of the mirror is drawn for. */
  sourceOf(element: Element): Element | undefined {
    for (let at: Element | null = element; at; at = at.parentElement) {
      const part = this.#partsByWrapper.get(at);
      if (part) return sourceIn(part.blueprint, element) ?? part.source;
    }
    return undefined;
  }

  /** Whether any part refers to an element, or to one round it. */
  refersTo(element: Element): boolean {
    for (const { blueprint } of this.#referring) {
      for (const found of blueprint.references.values()) if (found?.contains(element)) return true;
    }
    return false;
  }

  /** Brings the copies up to date. With `newSpace`, all are made anew, for that matrix. */
  update(reader: Reader, changes: Changes, newSpace?: Matrix): void {
    const visited = new Set<Part>();
    const visit = (part: Part, isForced: boolean, scope: Changes['scope']): void => {
      visited.add(part);
      const blueprint = reader.describe(part.source, !part.parent);
      const isNew = this.#renew(
        part,
        blueprint,
        isForced || (changes.hasNewFonts && blueprint.hasText),
      );
      for (const child of this.#arrangeChildren(part)) {
        const isReached = isNew || !child.key || scope === 'all';
        const mayInherit =
          scope === 'inherited' && (child.blueprint.readsComputed || child.children.length > 0);
        if (isReached || mayInherit) visit(child, isNew, scope);
      }
    };

    this.#toSpace = newSpace ?? this.#toSpace;
    if (!this.#root) {
      this.#root = this.#addPart(this.#options.source, undefined);
      this.#options.holder.append(this.#root.copy.wrapper);
    }
    if (newSpace || changes.scope !== 'elements') {
      visit(this.#root, newSpace !== undefined, changes.scope);
    }
    for (const part of this.#changedParts(reader, changes)) {
      if (!part.isRemoved && !visited.has(part)) visit(part, false, 'inherited');
    }
    this.#finishUpdate();
  }

  destroy(): void {
    if (this.#root) this.#remove(this.#root);
  }

  /** The parts that hold or refer to something that has changed, the outer ones first. */
  #changedParts({ findById }: Reader, { elements, hasNewIds, hasNewFonts }: Changes): Part[] {
    const changed = new Set<Part>();
    const touched = new Set<Element>();
    for (const part of hasNewFonts ? this.#parts.values() : []) {
      if (part.blueprint.hasText) changed.add(part);
    }
    for (const element of elements) {
      let owner: Part | undefined;
      for (let at: Element | null = element; at; at = at.parentElement) {
        owner ??= this.#parts.get(at);
        touched.add(at);
      }
      if (owner) changed.add(owner);
    }
    for (const part of touched.size || hasNewIds ? this.#referring : []) {
      for (const [id, found] of part.blueprint.references) {
        if ((found && touched.has(found)) || (hasNewIds && findById(id) !== found)) {
          changed.add(part);
        }
      }
    }
    return [...changed].sort((a, b) => a.depth - b.depth);
  }

  #addPart(source: Element, parent: Part | undefined): Part {
    const blueprint = emptyBlueprint();
    const copy = new PartCopy(blueprint, this.#options.svg, this.#ids);
    const part = {
      source,
      parent,
      depth: (parent?.depth ?? 0) + 1,
      children: [],
      blueprint,
      key: '',
      copy,
    };
    checkDepth(2 * part.depth);
    this.#parts.set(source, part);
    return part;
  }

  #remove(part: Part): void {
    part.isRemoved = true;
    this.#referring.delete(part);
    // The element may have a new part already, under another parent.
    if (this.#parts.get(part.source) === part) this.#parts.delete(part.source);
    part.copy.remove(this.#options.discards);
    part.loading?.remove(this.#options.discards);
    for (const child of part.children) this.#remove(child);
  }

  /** @returns whether the part gets a new copy */
  #renew(part: Part, blueprint: Blueprint, isForced: boolean): boolean {
    const key = keyOfBlueprint(blueprint);
    const isNew = isForced || key !== part.key;
    part.blueprint = blueprint;
    part.key = key;
    if (blueprint.references.size) this.#referring.add(part);
    else this.#referring.delete(part);
    if (!isNew) part.copy.setSurface(blueprint.surface);
    else if (part.loading && needsLoading(blueprint)) part.isOutdated = true;
    else this.#makeCopy(part);
    return isNew;
  }

  #makeCopy(part: Part): void {
    const copy = new PartCopy(part.blueprint, this.#options.svg, this.#ids);
    part.loading?.remove(this.#options.discards);
    part.loading = undefined;
    part.isOutdated = false;
    part.copy.wrapper.before(copy.wrapper);
    if (needsLoading(part.blueprint)) {
      copy.wrapper.setAttribute(LOADING_MARK, '');
      part.loading = copy;
    } else {
      this.#show(part, copy);
    }
    this.#made.push(part);
  }

  #show(part: Part, copy: PartCopy): void {
    part.copy.remove(this.#options.discards);
    part.copy = copy;
    copy.wrapper.removeAttribute(LOADING_MARK);
    copy.setSurface(part.blueprint.surface);
    this.#partsByWrapper.set(copy.wrapper, part);
  }

  /** Gives a container one part for each of its children, in their order. */
  #arrangeChildren(part: Part): Part[] {
    const sources = part.blueprint.isContainer
      ? childrenOf(part.source).filter(isGraphicsElement)
      : [];
    const children = sources.map((source) => {
      const known = this.#parts.get(source);
      return known?.parent === part ? known : this.#addPart(source, part);
    });
    const kept = new Set(children);
    for (const child of part.children) if (!kept.has(child)) this.#remove(child);
    part.children = children;

    const { body } = part.copy;
    let next: Element | null = null;
    for (const { copy, loading } of [...children].reverse()) {
      for (const { wrapper } of loading ? [copy, loading] : [copy]) {
        if (wrapper.parentNode !== body || nextKeptSibling(wrapper) !== next) {
          body.insertBefore(wrapper, next);
        }
        next = wrapper;
      }
    }
    return children;
  }

  /** Binds the new copies that need no wait, and starts to load the others. */
  #finishUpdate(): void {
    const made = this.#made.filter(({ isRemoved }) => !isRemoved);
    this.#made = [];
    this.#ids = new IdResolver();
    this.#bind(made.filter(({ loading }) => !loading).map(({ copy }) => copy));
    // Texts share their traced letters, and none waits for the picture of another part.
    const waiting = made.filter(({ loading }) => loading);
    const texts = waiting.filter(({ blueprint }) => !blueprint.hasImages);
    if (texts.length) this.#startLoading(texts);
    for (const part of waiting) if (part.blueprint.hasImages) this.#startLoading([part]);
  }

  #bind(copies: PartCopy[]): void {
    bindCopies(this.#options.svg, copies, this.#toSpace);
  }

  #startLoading(parts: Part[]): void {
    const copies = parts.map(({ loading, copy }) => loading ?? copy);
    const finish = (): void => {
      const current = parts.filter((part, i) => !part.isRemoved && part.loading === copies[i]);
      for (const part of current) {
        if (part.loading) this.#show(part, part.loading);
        part.loading = undefined;
      }
      this.#bind(current.map(({ copy }) => copy));
      // A copy that is out of date is shown all the same, or a part that never rests would never show.
      for (const part of current) if (part.isOutdated) this.#makeCopy(part);
      this.#finishUpdate();
    };
    const load: Promise<void> = loadCopies(copies)
      .then(finish)
      .then(
        () => this.#endLoading(load),
        (error: unknown) => this.#endLoading(load, error),
      );
    this.#loads.add(load);
  }

  #endLoading(load: Promise<void>, error?: unknown): void {
    this.#loads.delete(load);
    if (!this.#root?.isRemoved) this.#options.onLoad(error);
  }
}

function needsLoading({ hasText, hasImages }: Blueprint): boolean {
  return hasText || hasImages;
}

function sourceIn({ sources }: Blueprint, element: Element): Element | undefined {
  return sources[Number(element.closest(`[${SOURCE_MARK}]`)?.getAttribute(SOURCE_MARK) ?? 0)];
}
