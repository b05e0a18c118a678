import { computedStyle } from '../read/elements';
import type { SceneNode } from '../read/scene';
import { cascade } from './style-sheets';

/** Computed values that say nothing was declared. */
export const INITIAL = /^(none|auto|normal|0px|0px 0px|rgb\(0, 0, 0\))?$/;

const VARIABLE = /var\(\s*(--[\w-]+)\s*(?:,\s*([^()]*))?\)/g;

/** The other names under which a property may be declared. */
function namesOf(name: string): string[] {
  return name === 'mask' ? ['mask-image', name] : /^marker-/.test(name) ? [name, 'marker'] : [name];
}

/** Where a part's attributes are now: a stand-in or a copy takes over once it is in place. */
function holder({ element, source }: SceneNode): SVGElement {
  return element.parentNode ? element : source;
}

/** A property as CSS declares it for a part, and its priority. */
export function declaredValue(node: SceneNode, name: string): string[] {
  const element = holder(node);
  const inline = element.getAttribute('style');
  const winner = cascade(inline ? [...node.rules, element.style] : node.rules, ...namesOf(name));
  // jsdom's style objects drop these properties.
  if (inline && !winner[0] && /^([cr]?[xy]|r|d)$/.test(name)) {
    winner[0] = new RegExp(`(?:^|;)\\s*${name}\\s*:([^;!]*)`).exec(inline)?.[1].trim() ?? '';
  }
  return winner;
}

/** A property as the browser has it, if there is one and it has more to say than the default. */
export function computedValue(node: SceneNode, name: string): string {
  const value = computedStyle(holder(node))?.getPropertyValue(namesOf(name)[0]) ?? '';
  return INITIAL.test(value) ? '' : value;
}

/** The value that a part itself gives a property, by CSS or by attribute; '' if it gives none. */
export function specifiedValue(node: SceneNode, name: string, attribute = name): string {
  const [css] = declaredValue(node, name);
  let value = css || holder(node).getAttribute(attribute)?.trim() || '';
  if (!name.startsWith('--')) {
    value = value.replace(
      VARIABLE,
      (_, variable, fallback = '') => inheritedValue(node, variable) || fallback,
    );
  }
  // The browser has the last word on CSS, with two exceptions: a copy, whose source is computed in
  // another place, and a percentage, which Firefox computes as 0 in a hidden drawing.
  const doubtful = css ? !css.includes('%') : node.scene.sheets.hasUnreadableRules;
  const ask = /(var|calc)\(/.test(value) || (!node.isCopy && doubtful);
  return (ask && computedValue(node, name)) || value;
}

/** The value of an inherited property; '' if nothing sets it. */
export function inheritedValue(node: SceneNode, name: string): string {
  const value = specifiedValue(node, name);
  if (!/^(inherit|unset)?$/.test(value)) return value;
  if (node.parent) return inheritedValue(node.parent, name);
  node.inheritedFromPage ??= {};
  return (node.inheritedFromPage[name] ??= computedValue(node, name));
}

export function isHidden(node: SceneNode): boolean {
  return (declaredValue(node, 'display')[0] || holder(node).getAttribute('display')) === 'none';
}

/**
 * Plans to set a property: as an attribute if that is enough to win, else in the inline style. It
 * goes on the part's element and its twins, unless `only` names one element.
 */
export function setStyle(node: SceneNode, name: string, value: string, only?: SVGElement): void {
  const { edits, sheets } = node.scene;
  const [css, priority] = declaredValue(node, name);
  const property = name === 'mask' && computedStyle(node.source) ? 'mask-image' : name;
  for (const element of only ? [only] : [node.element, ...(node.helperPaths ?? [])]) {
    if (css || sheets.hasUnreadableRules || name === 'transform-box') {
      edits.style(element, property, value, priority);
    } else edits.attribute(element, name, value);
  }
}
