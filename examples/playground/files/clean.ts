import DOMPurify from 'dompurify';
import { SVG } from '../elements';
import { cleanDeclarations, cleanSheet, fetches } from './css';
import { XLINK } from './parse';

/** A drawing that runs no script and fetches nothing. */
export interface Clean {
  svg: SVGSVGElement;
  /** What it has lost that could have shown, in words. */
  losses: string[];
}

const XML = 'http://www.w3.org/XML/1998/namespace';

/** The library refuses a deeper drawing, and copying one could overflow the stack. */
const DEEPEST = 256;

/** The elements that are left out and missed, with what to call them. */
const MISSED: [RegExp, string][] = [
  [/^script$/, 'scripts'],
  [/^(set|animate\w*)$/, 'animations'],
  [/^foreignObject$/, "embedded HTML, such as a diagram's labels"],
  [/^flowRoot$/, 'flowed text, which no browser shows'],
];

const OPTIONS = {
  USE_PROFILES: { svg: true, svgFilters: true },
  // DOMPurify leaves out <use> since it can name another file. Such an href is gone by now.
  ADD_TAGS: ['use', '#text'],
  // A browser draws nothing inside an element that it does not know.
  KEEP_CONTENT: false,
  ADD_ATTR: [
    'fr',
    'limitingConeAngle',
    'pointsAtX',
    'pointsAtY',
    'pointsAtZ',
    'requiredExtensions',
    'side',
    'unicode-bidi',
  ],
  FORBID_ATTR: ['tabindex'],
  // It would drop ids such as "body". An SVG element's id hides no property of a document.
  SANITIZE_DOM: false,
  IN_PLACE: true,
};

function copyAttributes(from: Element, to: Element, losses: Set<string>): void {
  const isPicture = /^(image|feImage)$/.test(from.localName);
  for (const { namespaceURI, localName, value } of from.attributes) {
    if (localName === 'href') {
      const url = value.trim();
      if (url.startsWith('#') || (isPicture && /^data:/i.test(url))) {
        if (namespaceURI === XLINK) to.setAttributeNS(XLINK, 'xlink:href', url);
        else if (!namespaceURI) to.setAttribute('href', url);
      } else if (from.localName !== 'a') losses.add('links to other files');
    } else if (namespaceURI) {
      if (namespaceURI === XML && localName === 'space') to.setAttributeNS(XML, 'xml:space', value);
    } else if (fetches(value)) {
      losses.add('links to other files');
      if (localName === 'style') to.setAttribute('style', cleanDeclarations(value));
    } else if (/^on/i.test(localName)) losses.add('scripts');
    else to.setAttribute(localName, value);
  }
}

/**
 * Copies the SVG in a file into a document with no window, in the plain form that DOMPurify knows:
 * without prefixes, CDATA and editors' private data. DOMPurify lets fetching through, so that goes here.
 */
function copyOf(from: Element, inert: Document, losses: Set<string>, depth: number): Element {
  if (depth > DEEPEST) throw new Error(`it nests over ${DEEPEST} deep`);
  const to = inert.createElementNS(SVG, from.localName);
  copyAttributes(from, to, losses);
  if (/^(style|title|desc)$/.test(from.localName)) {
    const text = from.textContent ?? '';
    const isSheet = from.localName === 'style';
    if (isSheet && (fetches(text) || /@import/i.test(text))) losses.add('links to other files');
    if (isSheet && text.includes('@keyframes')) losses.add('animations');
    to.textContent = isSheet ? cleanSheet(text) : text;
    return to;
  }
  for (const child of from.childNodes) {
    if (child instanceof Text) to.append(child.data);
    if (!(child instanceof Element) || child.namespaceURI !== SVG) continue;
    const tag = child.localName;
    // Illustrator hides its private data behind an extension that no browser has.
    if (
      tag === 'metadata' ||
      /^(?!.*w3\.org)./.test(child.getAttribute('requiredExtensions') ?? '')
    )
      continue;
    const [, loss] = MISSED.find(([tags]) => tags.test(tag)) ?? [];
    if (loss) {
      losses.add(loss);
      continue;
    }
    to.append(copyOf(child, inert, losses, depth + 1));
    // A <switch> shows nothing after the first child that has no condition.
    if (from.localName === 'switch' && !child.matches('title, desc, [systemLanguage]')) break;
  }
  return to;
}

export function clean(root: Element): Clean {
  const losses = new Set<string>();
  const inert = document.implementation.createHTMLDocument();
  const svg = inert.body.appendChild(copyOf(root, inert, losses, 0));
  DOMPurify.sanitize(svg, OPTIONS);
  if (!(svg instanceof SVGSVGElement)) throw new Error('it is not SVG');
  return { svg, losses: [...losses] };
}
