import { createSvgElement } from '../../dom/write/elements';
import type { FontStyle } from '../font-style';
import { MAX_CANVAS_WIDTH } from './text-canvas';

/** A feature that changes a letter at all changes some pixels at this size. */
const EM = 24;

/** No letter is expected to be wider than this, in ems. */
const MAX_ADVANCE = 1.5;

/** A text as an SVG image shows it. Such an image has the installed fonts, and none of the page's. */
async function pictureOf(
  page: Document,
  text: string,
  lang: string,
  font: Record<string, string>,
): Promise<Uint8ClampedArray | undefined> {
  const view = page.defaultView;
  if (!view) return undefined;
  const [width, height] = [Math.ceil(text.length * MAX_ADVANCE * EM), 2 * EM];
  const svg = createSvgElement(page.documentElement, 'svg', { width, height });
  const element = svg.appendChild(createSvgElement(svg, 'text', { y: 1.4 * EM, lang }));
  element.textContent = text;
  for (const [name, value] of Object.entries({ ...font, 'font-size': `${EM}px` })) {
    element.style.setProperty(name, value);
  }
  const image = new view.Image();
  image.src = `data:image/svg+xml,${encodeURIComponent(new view.XMLSerializer().serializeToString(svg))}`;
  await image.decode();
  const context = new OffscreenCanvas(width, height).getContext('2d');
  context?.drawImage(image, 0, 0);
  return context?.getImageData(0, 0, width, height).data;
}

/** Whether some settings are seen to change nothing in a text, when it is set in installed fonts. */
export async function settingsChangeNothing(
  page: Document,
  { font, lang }: FontStyle,
  settings: string[],
  text: string,
): Promise<boolean> {
  const words = [...new Set(text.split(/\s+/))].join(' ');
  if (words.length * MAX_ADVANCE * EM > MAX_CANVAS_WIDTH) return false;
  const plain = { ...font, ...Object.fromEntries(settings.map((name) => [name, 'normal'])) };
  try {
    const [a, b] = await Promise.all(
      [font, plain].map((each) => pictureOf(page, words, lang, each)),
    );
    return Boolean(a?.some(Boolean) && a.every((value, i) => value === b?.[i]));
  } catch {
    // The page's policy may forbid such an image.
    return false;
  }
}
