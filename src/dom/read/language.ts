import { isShadowRoot } from './elements';

const XML_NAMESPACE = 'http://www.w3.org/XML/1998/namespace';

/** The language that an element's words are in, or '' if the page does not say. */
export function languageOf(element: Element): string {
  const own = element.getAttributeNS(XML_NAMESPACE, 'lang') ?? element.getAttribute('lang');
  if (own !== null) return own;
  const parent = element.parentNode;
  const above = parent && isShadowRoot(parent) ? parent.host : element.parentElement;
  return above ? languageOf(above) : '';
}
