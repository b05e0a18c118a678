import { toBox, transformBox, type Box } from '../curve/extent';
import { viewBoxMatrix } from '../dom/read/aspect-ratio';
import { propertyLength } from '../dom/read/lengths';
import { hrefOf } from '../dom/read/references';
import { standaloneNode } from '../dom/read/scene-node';
import { X, Y } from '../path-data/basic-shapes';

/** An `<image>` whose file has loaded. */
export interface Picture {
  /** The address at which the page can show it. */
  href: string;
  /** Its bytes as a data URL if they can be read, and its absolute address if not. */
  savedHref: string;
  box: Box;
  /** Where the whole of it lies, if it is a bitmap that `slice` crops to the box. */
  uncropped?: Box;
  /** Whether it is known to have no transparency. */
  isOpaque: boolean;
}

/** A file that has not come after this many milliseconds counts as failed. */
const LOAD_TIMEOUT_MS = 30_000;

/** The side of the canvas on which a picture is searched for transparency. */
const PROBE_SIDE = 64;

async function embed(url: string): Promise<string> {
  if (!/^(https?|blob):/.test(url)) return url;
  try {
    const response = await fetch(url, { signal: AbortSignal.timeout(LOAD_TIMEOUT_MS) });
    const reader = new FileReader();
    reader.readAsDataURL(await response.blob());
    await new Promise((resolve) => (reader.onloadend = resolve));
    return response.ok && typeof reader.result === 'string' ? reader.result : url;
  } catch {
    // Another site may let a picture be shown but not read.
    return url;
  }
}

/** A side that is left out follows from the other and from the file, as in SVG 2. */
function boxOf(image: SVGImageElement, { naturalWidth, naturalHeight }: HTMLImageElement): Box {
  const node = standaloneNode(image);
  const width = propertyLength(node, 'width', X);
  const height = propertyLength(node, 'height', Y);
  const ratio = naturalWidth / naturalHeight;
  return {
    x: propertyLength(node, 'x', X) ?? 0,
    y: propertyLength(node, 'y', Y) ?? 0,
    width: width ?? (height === undefined ? naturalWidth : height * ratio),
    height: height ?? (width === undefined ? naturalHeight : width / ratio),
  };
}

function uncroppedOf(image: SVGImageElement, box: Box, file: HTMLImageElement): Box | undefined {
  if (!/xM..YM..\s+slice/.test(image.getAttribute('preserveAspectRatio') ?? '')) return undefined;
  const { naturalWidth: width, naturalHeight: height } = file;
  const whole = { x: 0, y: 0, width, height };
  return toBox(transformBox(viewBoxMatrix(image, whole, box), whole));
}

function isOpaque(picture: HTMLImageElement): boolean {
  try {
    const canvas = Object.assign(picture.ownerDocument.createElement('canvas'), {
      width: PROBE_SIDE,
      height: PROBE_SIDE,
    });
    const context = canvas.getContext('2d');
    context?.drawImage(picture, 0, 0, PROBE_SIDE, PROBE_SIDE);
    return Boolean(
      context
        ?.getImageData(0, 0, PROBE_SIDE, PROBE_SIDE)
        .data.every((value, i) => i % 4 < 3 || value === 255),
    );
  } catch {
    // It may not be read.
    return /\.jpe?g\b/i.test(picture.src);
  }
}

function load(page: Document, url: string): Promise<HTMLImageElement | undefined> {
  const probe = page.createElement('img');
  return new Promise((resolve) => {
    const timer = setTimeout(() => resolve(undefined), LOAD_TIMEOUT_MS);
    for (const type of ['load', 'error']) {
      probe.addEventListener(type, () => {
        clearTimeout(timer);
        resolve(type === 'load' ? probe : undefined);
      });
    }
    probe.src = url;
  });
}

/** Waits for an image's file. Nothing, if that fails. */
export async function loadPicture(image: SVGImageElement): Promise<Picture | undefined> {
  const probe = await load(image.ownerDocument, hrefOf(image));
  if (!probe) return undefined;
  // The page's own copy may be a moment behind, and has no size until then.
  if ('decode' in image && typeof image.decode === 'function') await image.decode().catch(Boolean);
  const savedHref = await embed(probe.src);
  // A content security policy may forbid `data:`, so it is used only for an address that may be revoked.
  const isPassing = probe.src.startsWith('blob:') && (await load(image.ownerDocument, savedHref));
  const href = isPassing ? savedHref : probe.src;
  const box = boxOf(image, probe);
  // A drawing may have no size of its own to go by, and is sharp at any scale.
  const isDrawing = /^data:image\/svg|\.svgz?([?#]|$)/i.test(savedHref);
  const uncropped = isDrawing ? undefined : uncroppedOf(image, box, probe);
  return { href, savedHref, box, uncropped, isOpaque: isOpaque(probe) };
}
