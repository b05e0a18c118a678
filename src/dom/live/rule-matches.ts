import type { StyleRule } from '../read/style-rules';

/** The elements that each of some rules matches, by the rule's declarations. */
export type RuleMatches = Map<CSSStyleDeclaration, Element[]>;

/** The elements that a rule's selectors match, in and at some scopes. */
export function matchesOfRule(rule: StyleRule, scopes: Element[]): Element[] {
  // `:is()` passes over a selector that cannot be used here, such as one with a namespace.
  const selector = `:is(${rule.selectors.map(({ text }) => text)})`;
  return scopes.flatMap((scope) => [
    ...(scope.matches(selector) ? [scope] : []),
    ...scope.querySelectorAll(selector),
  ]);
}

/** The elements that have gained or lost a rule. */
export function changedMatches(before: RuleMatches, after: RuleMatches): Set<Element> {
  const changed = new Set<Element>();
  for (const style of new Set([...before.keys(), ...after.keys()])) {
    const [old, now] = [before.get(style) ?? [], after.get(style) ?? []];
    if (old.length === now.length && old.every((element, i) => element === now[i])) continue;
    const lost = new Set(old);
    for (const element of now) if (!lost.delete(element)) changed.add(element);
    for (const element of lost) changed.add(element);
  }
  return changed;
}
