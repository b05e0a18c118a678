import { SVG } from '../elements';
import { checkSize } from './decode';

export const XLINK = 'http://www.w3.org/1999/xlink';

/** What may stand before the root: instructions, comments, and a DOCTYPE with its entities. */
const PROLOG = /^(?:\s+|<\?[^]*?\?>|<!--[^]*?-->|<!DOCTYPE[^[>]*(?:\[[^]*?\]\s*)?>)*/i;

/** An entity that is another file, or that could declare one. */
const OUTER_ENTITY = /<!ENTITY\s+(%|\S+\s+(SYSTEM|PUBLIC))/;

/** The line and the cause in a browser's report. Each browser has its own words. */
function causeOf(report: Element): string {
  const text = (report.querySelector('div') ?? report).textContent ?? '';
  const line = /line (?:number )?(\d+)/i.exec(text)?.[1];
  const cause = /(?:column \d+|Parsing Error): (.*)/.exec(text)?.[1].replace(/\.$/, '');
  return `its XML is broken${line ? ` on line ${line}` : ''}${cause ? ` (${cause})` : ''}`;
}

/** Reads the root of an SVG file, or of markup copied from a page, into a document that runs nothing. */
export function parse(source: string): Element {
  checkSize(source.length);
  const text = source.replace(/^(\s*)<\?xml\s[^]*?\?>/, '$1').replace(/^\ufeff/, '');
  const [prolog = ''] = PROLOG.exec(text) ?? [];
  const body = text.slice(prolog.length);
  const tag = /^<(?:[\w.-]+:)?([\w.-]+)/.exec(body)?.[1];
  if (!text.trim()) throw new Error('it is empty');
  if (!tag) throw new Error('it is not SVG, since it does not begin with <svg>');
  if (tag !== 'svg') throw new Error(`it is not SVG, since it begins with <${tag.slice(0, 40)}>`);
  if (OUTER_ENTITY.test(prolog)) throw new Error('its DOCTYPE takes an entity from another file');

  // Markup from a page has no namespaces, so an element round it declares them.
  const wrapped = `${prolog}<svg xmlns="${SVG}" xmlns:xlink="${XLINK}">${body.replaceAll('&nbsp;', '&#160;')}</svg>`;
  const file = new DOMParser().parseFromString(wrapped, 'image/svg+xml');
  const report = file.querySelector('parsererror');
  if (report) throw new Error(causeOf(report));
  const [root, second] = file.documentElement.children;
  if (second) throw new Error('it has more than one root element');
  if (root.namespaceURI !== SVG) throw new Error(`its xmlns is not ${SVG}`);
  // Entities can multiply a small file.
  checkSize(root.outerHTML.length / 2);
  return root;
}
