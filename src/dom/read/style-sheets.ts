import { isShadowRoot, rootOf } from './elements';

/** A rule with a selector, and what the rules round it add to that. */
export interface SheetRule {
  /** Nested declarations, which have no selector of their own, are listed too. */
  readonly rule: { selectorText?: string; readonly style: CSSStyleDeclaration };
  /** The style rule that it is nested in. */
  readonly outer?: SheetRule;
  /** The selector of the root of its `@scope`, if it stands directly in one. */
  readonly scope?: string;
  /** The name of its cascade layer, with those of the outer layers first. */
  readonly layerName: readonly string[];
  /** The media queries that must all hold. */
  readonly media: readonly string[];
  /** `'maybe'` if only the browser can tell when it applies, as in `@container`. */
  readonly applies: 'yes' | 'no' | 'maybe';
}

/** What a style sheet holds, with the sheets that it imports. */
export interface SheetContent {
  rules: SheetRule[];
  /** The layers, in the order in which they are first named. */
  layers: (readonly string[])[];
  keyframes: CSSStyleDeclaration[];
  /** Whether a part of it is from another origin, and may not be read. */
  isUnreadable: boolean;
}

type Context = Omit<SheetRule, 'rule'>;

/** Rules are told apart by their fields, since their classes belong to a window that there may not be. */
type AnyRule = Partial<
  CSSStyleRule & CSSImportRule & CSSSupportsRule & CSSLayerBlockRule & CSSLayerStatementRule
> & { start?: string | null };

/** The sheets that style an element, in the order of the cascade. */
export function sheetsOf(element: Element): CSSStyleSheet[] {
  const root = rootOf(element);
  const scope = isShadowRoot(root) ? root : element.ownerDocument;
  return [...(scope.styleSheets ?? []), ...(scope.adoptedStyleSheets ?? [])];
}

function withMedia(context: Context, list: MediaList | undefined): Context {
  const query = list?.mediaText;
  return query && query !== 'all' ? { ...context, media: [...context.media, query] } : context;
}

export function readSheet(top: CSSStyleSheet, view: Document['defaultView']): SheetContent {
  const content: SheetContent = { rules: [], layers: [], keyframes: [], isUnreadable: false };

  function withLayer(context: Context, name: string): Context {
    // A layer with no name is like no other.
    const layerName = [...context.layerName, ...(name || `#${content.layers.length}`).split('.')];
    content.layers.push(layerName);
    return { ...context, layerName };
  }

  /** The context of the rules inside an at-rule. */
  function enter(rule: AnyRule, context: Context): Context {
    const unsure = context.applies === 'no' ? 'no' : 'maybe';
    if (rule.media) return withMedia(context, rule.media);
    if (rule.name !== undefined) return withLayer(context, rule.name);
    if ('start' in rule) return { ...context, scope: rule.start ?? '*', applies: unsure };
    if ('containerName' in rule) return { ...context, applies: unsure };
    // What has no condition is `@starting-style`, which is no lasting style.
    const holds = rule.conditionText && view?.CSS?.supports(rule.conditionText);
    return holds ? context : { ...context, applies: 'no' };
  }

  function addRule(rule: AnyRule, context: Context): void {
    const { selectorText, cssRules, styleSheet, layerName } = rule;
    if ('findRule' in rule) {
      for (const frame of Array.from<AnyRule>(cssRules ?? [])) {
        if (frame.style) content.keyframes.push(frame.style);
      }
    } else if (hasStyle(rule) && (selectorText || context.outer)) {
      const entry = { ...context, rule };
      content.rules.push(entry);
      if (cssRules?.length) addRules(cssRules, { ...context, outer: entry, scope: undefined });
    } else if (styleSheet) {
      const inner = withMedia(context, rule.media);
      addSheet(styleSheet, typeof layerName === 'string' ? withLayer(inner, layerName) : inner);
    } else if (cssRules) {
      addRules(cssRules, enter(rule, context));
    }
    for (const name of rule.nameList ?? []) withLayer(context, name);
  }

  function addRules(rules: CSSRuleList, context: Context): void {
    for (const rule of Array.from<AnyRule>(rules)) addRule(rule, context);
  }

  function addSheet(sheet: CSSStyleSheet, context: Context): void {
    const rules = readableRulesOf(sheet);
    if (rules) addRules(rules, withMedia(context, sheet.media));
    else content.isUnreadable = true;
  }

  addSheet(top, { layerName: [], media: [], applies: top.disabled ? 'no' : 'yes' });
  return content;
}

function hasStyle(rule: AnyRule): rule is AnyRule & SheetRule['rule'] {
  return rule.style !== undefined;
}

export function readableRulesOf(sheet: CSSStyleSheet): CSSRuleList | undefined {
  try {
    return sheet.cssRules;
  } catch {
    return undefined;
  }
}
