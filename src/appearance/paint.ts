import { isGradient } from '../dom/read/gradient';
import { CONTEXT_PREFIX, type PaintName } from '../dom/read/paint';
import {
  attributeOf,
  declarationOf,
  inheritedValue,
  variableValue,
  winningDeclaration,
} from '../dom/read/properties';
import { INITIAL_PAINT_VALUES } from '../dom/read/property-names';
import { templateChainOf, urlIn } from '../dom/read/references';
import type { SceneNode } from '../dom/read/scene-node';
import type { NodeTree } from '../dom/read/tree';
import type { Expansion, Paint, Place } from './expansion';

const INITIAL_VALUES: Record<string, string> = { ...INITIAL_PAINT_VALUES, color: 'black' };

const TEXT_PROPERTIES = [
  'font-family',
  'font-size',
  'font-weight',
  'font-style',
  'text-anchor',
  'letter-spacing',
];

function isInheriting(value: string): boolean {
  return value === '' || value === 'inherit' || value === 'unset';
}

/** What the HTML round a drawing declares for an inherited property. */
function declaredByPage(tree: NodeTree, element: Element | null, name: string): string {
  if (!element) return '';
  const { style }: Element & Partial<ElementCSSInlineStyle> = element;
  const value =
    style?.getPropertyValue(name) || winningDeclaration(tree.rules.match(element), name).value;
  return isInheriting(value) ? declaredByPage(tree, element.parentElement, name) : value;
}

/** An inherited value as it is written, so that `currentColor` and `var()` go on following the page. */
export function writtenValue(expansion: Expansion, node: SceneNode, name: string): string {
  let written = '';
  for (let at: SceneNode | undefined = node; at && isInheriting(written); at = at.parent) {
    written = declarationOf(at, name).value || attributeOf(at, name);
    if (!at.parent && isInheriting(written)) {
      written = declaredByPage(expansion.tree, at.source.parentElement, name);
    }
  }
  const isLive = /var\(|currentcolor|light-dark\(/i.test(written);
  const value = isLive ? written : inheritedValue(node, name);
  return isInheriting(value) || value === 'initial' ? (INITIAL_VALUES[name] ?? '') : value;
}

export function readPaint(
  expansion: Expansion,
  node: SceneNode,
  name: PaintName,
  place: Place,
): Paint {
  const { ids } = expansion.tree;
  const own = { chain: [], owner: node, toViewport: place.toViewport };
  const resolved = inheritedValue(node, name);
  if (resolved.startsWith(CONTEXT_PREFIX)) {
    return (
      place.context?.[resolved.endsWith('fill') ? 'fill' : 'stroke'] ?? { ...own, value: 'none' }
    );
  }
  const server = ids.resolve(node.source, urlIn(resolved));
  const isServer = server && (isGradient(server) || server.localName === 'pattern');
  const value = resolved === 'none' ? resolved : writtenValue(expansion, node, name);
  return { ...own, value, chain: isServer ? templateChainOf(ids, server) : [] };
}

export function readPaints(
  expansion: Expansion,
  node: SceneNode,
  place: Place,
): Record<PaintName, Paint> {
  return {
    fill: readPaint(expansion, node, 'fill', place),
    stroke: readPaint(expansion, node, 'stroke', place),
  };
}

/** Sets a property as an attribute, which every program reads, unless it needs CSS. */
export function setPresentation(element: SVGElement, name: string, value: string): void {
  if (/var\(|calc\(|light-dark\(/.test(value) || element.style.getPropertyValue(name)) {
    element.style.setProperty(name, value);
  } else {
    element.setAttribute(name, value);
  }
}

/** The custom properties that a node and those above it in its SVG declare. */
function variablesDeclaredOn({ rules, source, parent }: SceneNode): string[] {
  const names = [...rules, source].flatMap(({ style }) => Array.from(style));
  return [
    ...names.filter((name) => name.startsWith('--')),
    ...(parent ? variablesDeclaredOn(parent) : []),
  ];
}

/** Has a group in a shape's place pass on what the content of a marker or a pattern inherits. */
export function inheritFrom(
  expansion: Expansion,
  content: SceneNode,
  user: SceneNode,
  group: SVGElement,
): void {
  for (const name of [...Object.keys(INITIAL_VALUES), ...TEXT_PROPERTIES]) {
    const value = writtenValue(expansion, content, name);
    const differs = value !== writtenValue(expansion, user, name);
    if (differs) setPresentation(group, name, value || 'initial');
  }
  for (const name of variablesDeclaredOn(user)) {
    const value = variableValue(content, name);
    if (value !== variableValue(user, name)) group.style.setProperty(name, value || 'initial');
  }
}
