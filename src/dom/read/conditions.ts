// Conditional processing: `<switch>`, `systemLanguage` and `requiredExtensions`.

/** Illustrator hides its private data behind an extension that no browser has. */
export function needsUnknownExtension(element: Element): boolean {
  const extensions = element.getAttribute('requiredExtensions');
  return !!extensions && !extensions.includes('w3.org');
}

/** Whether an element is for a language that the user reads. With no window, that is English. */
export function suitsLanguage(element: Element): boolean {
  const wanted = element.getAttribute('systemLanguage');
  if (wanted === null) return true;
  const primary = (tag: string): string => tag.trim().toLowerCase().split('-')[0];
  const known = element.ownerDocument.defaultView?.navigator.languages ?? ['en'];
  return wanted.split(',').some((tag) => known.map(primary).includes(primary(tag)));
}
