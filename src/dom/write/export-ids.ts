import { isSvgElement, subtree } from '../read/elements';
import { ID_PREFIX, isGeneratedId } from './elements';

/** The 32-bit FNV-1a hash of a text, in base 36. */
function hashOf(text: string): string {
  let hash = 0x811c9dc5;
  for (let i = 0; i < text.length; i++) hash = Math.imul(hash ^ text.charCodeAt(i), 0x01000193);
  return (hash >>> 0).toString(36);
}

/** Renames ids, and what refers to them by `href` or by `url()`. */
function renameIds(root: Element, names: Map<string, string>): void {
  const rename = (id: string): string => names.get(id) ?? id;
  for (const element of subtree(root)) {
    for (const attribute of element.attributes) {
      const { localName, value } = attribute;
      if (localName === 'id') attribute.value = rename(value);
      else if (localName === 'href' && value.startsWith('#')) {
        attribute.value = `#${rename(value.slice(1))}`;
      } else if (value.includes('url(')) {
        const renamed = value.replace(/(?<=url\(\s*["']?#)[\w-]+/g, rename);
        // A content security policy lets a style in through the object model only.
        if (localName === 'style' && isSvgElement(element) && 'getBBox' in root) {
          element.style.cssText = renamed;
        } else attribute.value = renamed;
      }
    }
  }
}

/**
 * Names the generated ids of a file after its content. A drawing then gives the same file on every
 * run, whatever was bound before it, and two different files can share a page.
 */
export function nameIdsByContent(root: Element): void {
  const generated = subtree(root)
    .map(({ id }) => id)
    .filter(isGeneratedId);
  if (!generated.length) return;
  const numbered = generated.map((_, i) => `${ID_PREFIX}0-${i}`);
  renameIds(root, new Map(generated.map((id, i) => [id, numbered[i]])));
  const hash = hashOf(root.outerHTML);
  renameIds(root, new Map(numbered.map((id, i) => [id, `${ID_PREFIX}x${hash}-${i}`])));
}
