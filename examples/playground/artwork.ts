import { Warp, type Box } from 'warpline';
import { meshImages } from 'warpline/image';
import { outlineText } from 'warpline/text';
import { settleArtboard, type Artboard } from './artboard';
import { crop, fits, grow, largerSide, roundBox } from './boxes';
import { openSandbox, type Sandbox } from './sandbox';

/** A drawing that is ready to bend. */
export interface Artwork extends Sandbox, Artboard {
  name: string;
  svg: SVGSVGElement;
  warp: Warp;
  /** What the warps are laid over. */
  box: Box;
  /** Whether that is just `warp.bounds()`. */
  boxIsBounds: boolean;
  /** The drawing as it was before the library touched it. */
  markup: string;
  hasText: boolean;
  hasImages: boolean;
  /** Why some of it does not bend. */
  reasons: string[];
}

/** Past this, a frame would take seconds. */
const MOST_POINTS = 2e6;

/** Handles are placed by shares of the box, so a straight line is given some thickness. */
const THINNEST = 1 / 100;

function boxFor(bounds: Box, viewBox: Box): Box {
  const shown = fits(bounds, viewBox) ? bounds : roundBox(crop(bounds, viewBox));
  const size = largerSide(shown);
  const thinner = Math.min(shown.width, shown.height);
  if (!(size > 0 && thinner >= 0)) throw new Error('it draws nothing that could bend');
  return thinner < THINNEST * size ? roundBox(grow(shown, size / 20)) : shown;
}

/** Binds a clean drawing in a sandbox of its own, which stays unseen. If that fails, nothing is left. */
export async function bindArtwork(
  name: string,
  svg: SVGSVGElement,
  parent: Element,
): Promise<Artwork> {
  const sandbox = await openSandbox(parent);
  try {
    sandbox.holder.append(svg);
    const artboard = settleArtboard(svg);
    const markup = svg.outerHTML;
    const [hasText, hasImages] = ['text', 'image'].map((tag) => Boolean(svg.querySelector(tag)));
    const prepared = [await outlineText(svg), await meshImages(svg)];
    const warp = new Warp(svg, { maxPoints: MOST_POINTS });
    // A text or a picture that could not be prepared has a reason already.
    const skipped = prepared.flatMap((each) => each.skipped);
    skipped.push(...warp.skipped.filter(({ element }) => !element.matches('text, image')));
    const reasons = [
      ...new Set(skipped.map(({ element, reason }) => `<${element.localName}>: ${reason}`)),
    ];

    const bounds = warp.bounds();
    const box = boxFor(bounds, artboard.viewBox);
    // This finds out now whether it has too many points to draw.
    warp.deform((point) => point);
    const boxIsBounds = box === bounds;
    return {
      ...sandbox,
      ...artboard,
      name,
      svg,
      warp,
      box,
      boxIsBounds,
      markup,
      hasText,
      hasImages,
      reasons,
    };
  } catch (error) {
    sandbox.frame.remove();
    throw error;
  }
}
