import { computedStyle } from '../read/elements';
import type { Part } from '../read/scene';
import { cascade } from './style-sheets';

/** Computed values that say nothing was declared. */
export const INITIAL = /^(none|auto|normal|0px|0px 0px|rgb\(0, 0, 0\))?$/;

const VARIABLE = /var\(\s*(--[\w-]+)\s*(?:,\s*([^()]*))?\)/g;

/** The other names under which a property may be declared. */
function namesOf(name: string): string[] {
  return name === 'mask' ? ['mask-image', name] : /^marker-/.test(name) ? [name, 'marker'] : [name];
}

/** Where a part's attributes are now: a stand-in or a copy takes over once it is in place. */
function holder({ element, source }: Part): SVGElement {
  return element.parentNode ? element : source;
}

/** A property as CSS declares it for a part, and its priority. */
export function declared(part: Part, name: string): string[] {
  const element = holder(part);
  const inline = element.getAttribute('style');
  const winner = cascade(inline ? [...part.rules, element.style] : part.rules, ...namesOf(name));
  // jsdom's style objects drop these properties.
  if (inline && !winner[0] && /^([cr]?[xy]|r|d)$/.test(name)) {
    winner[0] = new RegExp(`(?:^|;)\\s*${name}\\s*:([^;!]*)`).exec(inline)?.[1].trim() ?? '';
  }
  return winner;
}

/** A property as the browser has it, if there is one and it has more to say than the default. */
export function computed(part: Part, name: string): string {
  const value = computedStyle(holder(part))?.getPropertyValue(namesOf(name)[0]) ?? '';
  return INITIAL.test(value) ? '' : value;
}

/** The value that a part itself gives a property, by CSS or by attribute; '' if it gives none. */
export function own(part: Part, name: string, attribute = name): string {
  const [css] = declared(part, name);
  let value = css || holder(part).getAttribute(attribute)?.trim() || '';
  if (!name.startsWith('--')) {
    value = value.replace(
      VARIABLE,
      (_, variable, fallback = '') => inherited(part, variable) || fallback,
    );
  }
  // The browser has the last word on CSS, with two exceptions: a copy, whose source is computed in
  // another place, and a percentage, which Firefox computes as 0 in a hidden drawing.
  const doubtful = css ? !css.includes('%') : part.scene.sheets.opaque;
  const ask = /(var|calc)\(/.test(value) || (!part.copy && doubtful);
  return (ask && computed(part, name)) || value;
}

/** The value of an inherited property; '' if nothing sets it. */
export function inherited(part: Part, name: string): string {
  const value = own(part, name);
  if (!/^(inherit|unset)?$/.test(value)) return value;
  if (part.parent) return inherited(part.parent, name);
  part.fromPage ??= {};
  return (part.fromPage[name] ??= computed(part, name));
}

export function isHidden(part: Part): boolean {
  return (declared(part, 'display')[0] || holder(part).getAttribute('display')) === 'none';
}

/**
 * Plans to set a property: as an attribute if that is enough to win, else in the inline style. It
 * goes on the part's element and its twins, unless `only` names one element.
 */
export function setStyle(part: Part, name: string, value: string, only?: SVGElement): void {
  const { edits, sheets } = part.scene;
  const [css, priority] = declared(part, name);
  const property = name === 'mask' && computedStyle(part.source) ? 'mask-image' : name;
  for (const element of only ? [only] : [part.element, ...(part.twins ?? [])]) {
    if (css || sheets.opaque || name === 'transform-box') {
      edits.style(element, property, value, priority);
    } else edits.attribute(element, name, value);
  }
}
