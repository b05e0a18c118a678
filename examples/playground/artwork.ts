import { Warp, type Box } from 'warpline';
import { expandAppearance } from 'warpline/appearance';
import { meshImages } from 'warpline/image';
import { outlineText } from 'warpline/text';
import { settleArtboard, type Artboard } from './artboard';
import { crop, fits, grow, largerSide, roundBox, roundFor } from './boxes';
import { whileFitted } from './fitted';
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
  /** Whether the box has been widened, because the drawing is no more than a line. */
  isThin: boolean;
  /** All that it paints at rest, strokes and what does not bend included. */
  ink: Box;
  /** The room to leave round it when it is fitted. */
  padding: number;
  /** The drawing as it was before the library touched it. */
  markup: string;
  hasText: boolean;
  hasImages: boolean;
  /** Whether it has strokes or paint that are expanded, to bend with the rest. */
  hasAppearance: boolean;
  /** Whether it was bound with “Bend paint” on. */
  bendsPaint: boolean;
  /** Why some of it does not bend. */
  reasons: string[];
}

/** Past this, a frame would take seconds. */
const MOST_POINTS = 2e6;

/** Handles are placed by shares of the box, so a straight line takes that of its stroke. */
const THINNEST = 1 / 100;

function boxFor(bounds: Box, viewBox: Box, ink: Box): Pick<Artwork, 'box' | 'isThin'> {
  const window = crop(ink, viewBox);
  const shown = fits(bounds, window) ? bounds : roundBox(crop(bounds, window));
  const isThin = Math.min(shown.width, shown.height) <= THINNEST * largerSide(shown);
  return { box: isThin ? roundBox(grow(ink, largerSide(ink) / 20)) : shown, isThin };
}

/** Fitting does not know how far a shadow or a glow reaches, but the artboard has left room for it. */
function paddingFor(svg: SVGSVGElement, viewBox: Box, ink: Box): number {
  const size = largerSide(ink);
  const spare = Math.max(viewBox.width - ink.width, viewBox.height - ink.height);
  const filtered = /<filter|drop-shadow\(|blur\(/.test(svg.outerHTML);
  return roundFor(ink, Math.max(size / 100, filtered ? Math.min(spare, size / 3) : 0));
}

/** Binds a clean drawing in a sandbox of its own, which stays unseen. If that fails, nothing is left. */
export async function bindArtwork(
  name: string,
  svg: SVGSVGElement,
  parent: Element,
  bendsPaint: boolean,
): Promise<Artwork> {
  const sandbox = await openSandbox(parent);
  try {
    sandbox.holder.append(svg);
    const artboard = settleArtboard(svg);
    const markup = svg.outerHTML;
    const [hasText, hasImages] = ['text', 'image'].map((tag) => Boolean(svg.querySelector(tag)));
    const prepared = [await outlineText(svg), await meshImages(svg)];
    const unexpanded = svg.outerHTML;
    if (bendsPaint) prepared.push(await expandAppearance(svg));
    const hasAppearance = svg.outerHTML !== unexpanded;
    const warp = new Warp(svg, { maxPoints: MOST_POINTS });
    // A text or a picture that could not be prepared has a reason already.
    const skipped = prepared.flatMap((each) => each.skipped);
    skipped.push(...warp.skipped.filter(({ element }) => !element.matches('text, image')));
    const reasons = [
      ...new Set(skipped.map(({ element, reason }) => `<${element.localName}>: ${reason}`)),
    ];

    const bounds = warp.bounds();
    // The library takes a file of nothing but definitions too.
    const drawn = svg.querySelector('path:not(:is(defs, symbol, clipPath, mask) *)');
    if (!drawn || !largerSide(bounds) || !largerSide(svg.getBBox())) {
      const hint = svg.querySelector('symbol')
        ? 'a <symbol> shows only through a <use>'
        : reasons[0];
      throw new Error(`it draws nothing that could bend${hint ? ` (${hint})` : ''}`);
    }
    const ink = whileFitted(warp, svg, 0, (fitted) => fitted);
    const { box, isThin } = boxFor(bounds, artboard.viewBox, ink);
    const padding = paddingFor(svg, artboard.viewBox, ink);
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
      isThin,
      ink,
      padding,
      markup,
      hasText,
      hasImages,
      hasAppearance,
      bendsPaint,
      reasons,
    };
  } catch (error) {
    sandbox.frame.remove();
    throw error;
  }
}
