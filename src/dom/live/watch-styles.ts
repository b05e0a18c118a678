import type { Scene } from '../features/scene';
import { isElement, rootOf } from '../read/elements';
import { keysOf, type StyleRule, StyleRules } from '../read/style-rules';
import { readableRulesOf, sheetsOf } from '../read/style-sheets';
import { keysIn, liveSvgsOf } from '../style/stand-ins';
import type { StyleKeeper } from '../style/style-keeper';
import { renewHiddenValues } from './hidden-values';
import { decidingRules, StyleChanges } from './style-changes';
import { listenForStyles } from './style-triggers';
import { whenAttached } from './when-attached';

/** The sheets of a drawing, with what quickly shows a change to them, to compare one by one. */
export function sheetStateOf(svg: Element): unknown[] {
  const stateOf = (sheet: CSSStyleSheet): unknown[] => {
    const rules = readableRulesOf(sheet);
    const count = rules?.length ?? 0;
    const imported = [];
    // Imports stand first, after any layer statements.
    for (
      let i = 0;
      rules && i < count && !('cssRules' in rules[i]) && !('style' in rules[i]);
      i++
    ) {
      const { styleSheet }: CSSRule & Partial<CSSImportRule> = rules[i];
      if (styleSheet) imported.push(...stateOf(styleSheet));
    }
    return [sheet, sheet.disabled, count, rules?.[0], rules?.[count - 1], ...imported];
  };
  return sheetsOf(svg).flatMap(stateOf);
}

/**
 * Keeps a bound drawing true as the page's styles change. It has new sheets rewritten, and asks for a
 * new reading when a rule changes how a node is bound.
 */
export class StyleWatcher {
  readonly #scene: Scene;
  readonly #svgs: SVGElement[];
  readonly #keeper: StyleKeeper;
  readonly #read: () => void;
  readonly #changes: StyleChanges;
  #stopListening: (() => void) | undefined;
  #sheetState: unknown[] = [];
  #keys = new Set<string>();
  #root: Node;
  #stopWaiting: (() => void) | undefined;
  #deciding: StyleRule[] = [];
  /** The rules as they are after rewriting. They are read when they are first needed. */
  #rules: StyleRules | undefined;

  /** `read` reads the drawing again, which ends this watcher. */
  constructor(scene: Scene, keeper: StyleKeeper, read: () => void) {
    this.#scene = scene;
    this.#svgs = liveSvgsOf(scene);
    this.#keeper = keeper;
    this.#read = read;
    this.#changes = new StyleChanges(scene);
    this.#root = rootOf(this.#svgs[0]);
    this.#listen(scene.tree.rules);
  }

  stop(): void {
    this.#stopListening?.();
    this.#stopListening = undefined;
    this.#stopWaiting?.();
    this.#stopWaiting = undefined;
  }

  check(records: MutationRecord[] = []): void {
    const [svg] = this.#svgs;
    if (!svg.isConnected) {
      // It may come back in a place that this watcher does not see.
      this.#stopWaiting ??= whenAttached(svg, () => this.check());
      return;
    }
    const restyled = records.flatMap(({ attributeName, target }) =>
      attributeName && attributeName !== 'style' && isElement(target) ? target : [],
    );
    const inside = restyled.filter((element) => this.#svgs.some((each) => each.contains(element)));
    const state = sheetStateOf(svg);
    const hasNewSheets =
      state.length !== this.#sheetState.length ||
      state.some((value, i) => value !== this.#sheetState[i]);
    const hasNewRules =
      hasNewSheets ||
      (state.length > 0 && inside.flatMap(keysOf).some((key) => !this.#keys.has(key)));
    if (hasNewRules) this.#keeper.sync();
    if (hasNewRules || !this.#rules) {
      this.#rules = new StyleRules(svg);
      this.#listen(this.#rules);
    }
    const isRestyledAbove =
      hasNewSheets || restyled.some((each) => each !== svg && each.contains(svg));
    const needsProbe =
      isRestyledAbove && this.#rules.hasUnreadableRules && this.#scene.plan.affectsTree;
    if (rootOf(svg) !== this.#root || this.#changes.needsReading(this.#rules, this.#deciding)) {
      this.#read();
    } else if (isRestyledAbove || inside.length) this.readIfUnsure(needsProbe);
  }

  /** Reads again if the drawing depends on rules whose changes cannot be seen. */
  readIfUnsure(needsProbe = false): void {
    const isUnsure =
      needsProbe ||
      this.#keeper.hasProbedPins ||
      this.#deciding.some(({ applies }) => applies === 'maybe');
    if (!isUnsure || !this.#svgs[0].isConnected) return;
    for (const root of this.#scene.roots) renewHiddenValues(this.#scene, root);
    this.#read();
  }

  #listen(rules: StyleRules): void {
    this.stop();
    this.#sheetState = sheetStateOf(this.#svgs[0]);
    this.#keys = new Set(rules.isEmpty ? [] : keysIn(this.#svgs));
    this.#deciding = decidingRules(rules, this.#keys);
    const mediaQueries = new Set(this.#deciding.flatMap(({ media }) => media));
    this.#stopListening = listenForStyles(this, this.#svgs[0], rules, mediaQueries);
  }
}
