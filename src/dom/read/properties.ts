import { authoredAttribute, authoredDeclaration, liveElementOf } from './authored';
import { type Declaration, findRecord, recordOf } from './edit-record';
import { computedProperty, computedStyle } from './elements';
import {
  GEOMETRY_PROPERTIES,
  isInheritedProperty,
  namesOf,
  TRANSFORM_PROPERTIES,
} from './property-names';
import type { SceneNode } from './scene-node';
import type { MatchedRule } from './style-rules';

/** Computed values that say nothing was declared. */
const INITIAL_VALUES = ['', 'none', 'auto', 'normal', '0px', '0px 0px', 'rgb(0, 0, 0)'];

/** A `var()`. Its groups are the variable's name and its fallback. */
const VARIABLE = /var\(\s*(--[\w-]+)\s*(?:,\s*([^()]*))?\)/g;

/** Variables may refer to each other in a circle. */
const MAX_VARIABLE_DEPTH = 8;

const NO_DECLARATION: Declaration = { value: '', priority: '' };

export function isInitialValue(value: string): boolean {
  return INITIAL_VALUES.includes(value);
}

/** The later of two declarations wins, unless only the earlier one is important. */
export function strongerOf(earlier: Declaration, later: Declaration): Declaration {
  return later.value && (later.priority || !earlier.priority) ? later : earlier;
}

/** The winning declaration of a property among rules that are listed weakest first. */
export function winningDeclaration(rules: readonly MatchedRule[], name: string): Declaration {
  let winner = NO_DECLARATION;
  let winnerLayer = 0;
  for (const { style, layer } of rules) {
    const declared = namesOf(name).find((each) => style.getPropertyValue(each));
    // Among important declarations, the earlier layer wins.
    if (!declared || (winner.priority && layer !== winnerLayer)) continue;
    const priority = style.getPropertyPriority(declared);
    winner = strongerOf(winner, { value: style.getPropertyValue(declared), priority });
    winnerLayer = layer;
  }
  return winner;
}

/** The attributes of a node that nothing else styles, while they are sure to hold. */
export function plainAttributesOf({
  cascade,
  plainAttributes,
}: SceneNode): Map<string, string> | undefined {
  return cascade.isReading ? plainAttributes : undefined;
}

export function attributeOf(node: SceneNode, name: string): string {
  const plain = plainAttributesOf(node);
  return (plain ? plain.get(name) : authoredAttribute(node.source, name)?.trim()) ?? '';
}

function inlineDeclarationOf(source: SVGElement, name: string): Declaration {
  const text = source.getAttribute('style');
  if (!text) return NO_DECLARATION;
  const declared = namesOf(name)
    .map((each) => authoredDeclaration(source, each))
    .find(({ value }) => value);
  if (declared || !GEOMETRY_PROPERTIES.includes(name)) return declared ?? NO_DECLARATION;
  // jsdom's style objects drop most of the geometry properties.
  const match = new RegExp(`(?:^|;)\\s*${name}\\s*:([^;!]*)`).exec(
    authoredAttribute(source, 'style') ?? '',
  );
  return { value: match?.[1].trim() ?? '', priority: '' };
}

/** A property as the style rules and the inline style declare it for a node. */
export function declarationOf(node: SceneNode, name: string): Declaration {
  if (plainAttributesOf(node)) return NO_DECLARATION;
  return strongerOf(winningDeclaration(node.rules, name), inlineDeclarationOf(node.source, name));
}

/** Whether a Warp has set a property, so that what the browser computes says nothing of the artwork. */
export function isOverridden(element: Element, property: string): boolean {
  const record = findRecord(element);
  if (!record || record.pinned?.has(property)) return false;
  const attribute = property === 'mask-image' ? 'mask' : property;
  return Boolean(
    record.styles?.get(property)?.holders || record.attributes?.get(attribute)?.holders,
  );
}

/** What must stay the same for a remembered value to hold. */
function memoryKey(node: SceneNode, name: string): string {
  const inherited =
    node.parent && isInheritedProperty(name) ? inheritedValue(node.parent, name) : '';
  return `${attributeOf(node, 'class')};${declaredValue(node, name)};${inherited}`;
}

/** Notes a value that only the browser knows, for the readings in which a Warp's edits will hide it. */
export function rememberComputedValue(node: SceneNode, name: string): void {
  const value = node.cascade.isUncertain(name) && !node.isCopy && computedValue(node, name);
  if (!value) return;
  (recordOf(node.source).hiddenValues ??= new Map()).set(name, {
    key: memoryKey(node, name),
    value,
  });
}

/** A property as the browser has it, if there is one and it has more to say than the default. */
export function computedValue(node: SceneNode, name: string): string {
  const element = liveElementOf(node.source);
  const [property] = namesOf(name);
  const isMasked = isOverridden(element, property);
  const value = isMasked ? '' : computedProperty(element, property);
  if (!isInitialValue(value)) return value;
  const remembered =
    (isMasked || element !== node.source) && findRecord(node.source)?.hiddenValues?.get(name);
  return remembered && remembered.key === memoryKey(node, name) ? remembered.value : '';
}

/** The value of a custom property, as the rules declare it or the page round the drawing does. */
export function variableValue(node: SceneNode, name: string): string {
  const asksBrowser =
    node.cascade.isUncertain(name) && !node.isCopy && computedStyle(liveElementOf(node.source));
  const value = asksBrowser ? computedValue(node, name) : declarationOf(node, name).value;
  if (value) return value.trim();
  if (node.parent) return variableValue(node.parent, name);
  return ((node.inheritedFromPage ??= {})[name] ??= computedValue(node, name));
}

/**
 * The value that a node's rules, inline style or attribute give a property, or '' if they give none.
 * `attribute` is the attribute's name where that differs, or `null` if the property has none.
 */
export function declaredValue(
  node: SceneNode,
  name: string,
  attribute: string | null = name,
): string {
  let value = declarationOf(node, name).value || (attribute ? attributeOf(node, attribute) : '');
  for (let depth = 0; depth < MAX_VARIABLE_DEPTH && value.includes('var('); depth++) {
    value = value.replace(
      VARIABLE,
      (_, variable, fallback = '') => variableValue(node, variable) || fallback,
    );
  }
  return value;
}

/** As `declaredValue`, but the browser is asked wherever it knows better. It is never an animated value. */
export function specifiedValue(
  node: SceneNode,
  name: string,
  attribute: string | null = name,
): string {
  const plain = plainAttributesOf(node);
  if (plain) return (attribute && plain.get(attribute)) || '';
  const { cascade, source, isCopy } = node;
  const value = declaredValue(node, name, attribute);
  const animation = cascade.animationState(source, name);
  if (animation === 'running') return value;
  // The browser has the last word on CSS, with two exceptions: a copy, whose source is computed in
  // another place, and a percentage, which Firefox computes as 0 in a hidden drawing.
  const css = declarationOf(node, name).value;
  const mayDiffer =
    animation === 'filling' || (css ? !value.includes('%') : cascade.isUncertain(name));
  const isUnresolved =
    value.includes('var(') || (value.includes('calc(') && !TRANSFORM_PROPERTIES.includes(name));
  const asksBrowser = isUnresolved || (mayDiffer && !isCopy);
  return (asksBrowser && computedValue(node, name)) || value;
}

/** `inheritedValue`, for a node whose children all ask the same. */
function passedOnValue(node: SceneNode, name: string): string {
  if (!node.cascade.isReading) return inheritedValue(node, name);
  const values = (node.passedOn ??= new Map<string, string>());
  let value = values.get(name);
  if (value === undefined) values.set(name, (value = inheritedValue(node, name)));
  return value;
}

/** The value of an inherited property, or '' if nothing sets it. */
export function inheritedValue(node: SceneNode, name: string): string {
  const value = specifiedValue(node, name);
  if (value && value !== 'inherit' && value !== 'unset') return value;
  if (node.parent) return passedOnValue(node.parent, name);
  node.inheritedFromPage ??= {};
  return (node.inheritedFromPage[name] ??= computedValue(node, name));
}

export function isHidden(node: SceneNode): boolean {
  return node.isPassedOver || declaredValue(node, 'display') === 'none';
}
