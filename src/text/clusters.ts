import { addScaled, directionAt, distance } from '../curve/vector';
import { computedProperty } from '../dom/read/elements';
import type { Letter } from './letters';
import { CURSIVE, RIGHT_TO_LEFT } from './scripts';

/** Makes a letter take the form that it has next to another. */
const JOINER = '\u200d';

/** Whether an element's style keeps its letters from making ligatures. */
function disablesLigatures(owner: Element): boolean {
  return Boolean(
    parseFloat(computedProperty(owner, 'letter-spacing')) ||
    /none|no-common/.test(computedProperty(owner, 'font-variant-ligatures')) ||
    /speed/i.test(computedProperty(owner, 'text-rendering')),
  );
}

/** Firefox gives each letter of a ligature its whole cell. */
function sharesCell(letter: Letter, next: Letter): boolean {
  return distance(letter.origin, next.origin) < letter.width / 50;
}

/** Whether `next` stands right after `letter`, as the font alone would set it. */
function isAdjacent(letter: Letter, next: Letter): boolean {
  const [left, right] = letter.rtl ? [next, letter] : [letter, next];
  const { owner, angle } = letter;
  const near = Math.max(letter.width, next.width) / 50;
  const touches =
    sharesCell(letter, next) ||
    (distance(addScaled(left.origin, directionAt(angle), left.width), right.origin) <= near &&
      (CURSIVE.test(letter.text) || !disablesLigatures(owner)));
  // Chromium makes one across spans too, and gives its later letters no width.
  return touches && (owner === next.owner || !next.width) && Math.abs(angle - next.angle) < 0.01;
}

/** What the font of a letter does. */
export interface Shaper {
  /** Whether the letter and the text after it change each other. */
  joins(letter: Letter, next: string): boolean;
  widthOf(letter: Letter, text: string): number;
}

/** Whether the browser has left a cluster the room of its joined form. Not all join across spans. */
function isJoined(cluster: Letter, shaper: Shaper): boolean {
  const room = cluster.width - (parseFloat(computedProperty(cluster.owner, 'letter-spacing')) || 0);
  const [joined, alone] = [JOINER, ''].map((end) =>
    Math.abs(shaper.widthOf(cluster, cluster.text + end) - room),
  );
  return joined <= alone + cluster.width / 20;
}

/**
 * Joins the letters that the font draws as one, such as a ligature or an Arabic word. Cursive letters
 * that stand apart are given their joined forms.
 */
export function clustersOf(letters: Letter[], shaper: Shaper): Letter[] {
  const joinsPrevious = (i: number): boolean => {
    const [before, letter, after] = letters.slice(i - 1, i + 2);
    if (before.rtl !== letter.rtl || /\s/.test(before.text + letter.text)) return false;
    // Letters that are forced to run from the right would be turned back on a canvas.
    if (letter.rtl && !RIGHT_TO_LEFT.test(letter.text)) return false;
    if (!isAdjacent(before, letter)) {
      return (
        CURSIVE.test(before.text) && CURSIVE.test(letter.text) && shaper.joins(before, letter.text)
      );
    }
    // From the right, kerning moves a letter within its cell, so a word is drawn whole.
    if (letter.rtl || !letter.width || sharesCell(before, letter)) return true;
    if (shaper.joins(before, letter.text)) return true;
    // A ligature of three need not begin with one of two.
    return (
      Boolean(after) &&
      isAdjacent(letter, after) &&
      shaper.joins(letter, after.text) &&
      shaper.joins(before, letter.text + after.text)
    );
  };

  const clusters: Letter[] = [];
  letters.forEach((letter, i) => {
    const cluster = clusters.at(-1);
    if (!cluster || !joinsPrevious(i)) {
      clusters.push({ ...letter });
    } else if (isAdjacent(letters[i - 1], letter)) {
      const [left, right] = letter.rtl ? [letter, cluster] : [cluster, letter];
      cluster.width = Math.max(distance(left.origin, right.origin) + right.width, left.width);
      cluster.origin = left.origin;
      cluster.text += letter.text;
    } else {
      const joiner = isJoined(cluster, shaper) ? JOINER : '';
      cluster.text += joiner;
      clusters.push({ ...letter, text: joiner + letter.text });
    }
  });
  return clusters;
}
