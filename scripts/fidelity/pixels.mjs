// Pictures as { width, height, data }, with four bytes to a pixel.

/** A channel may lie this far outside the range of the pixels round it in the other picture. */
const COLOUR_SLACK = 32;

/** The square picture in which each channel is the mean of `count` samples, given their sums. */
export function pictureOfMeans(sums, size, count) {
  const data = Buffer.alloc(sums.length);
  for (let i = 0; i < sums.length; i++) data[i] = Math.round(sums[i] / count);
  return { width: size, height: size, data };
}

/**
 * Cuts a square out of a sheet that was drawn at twice the size, and halves it. `drop` gives how
 * far each of the sheet's columns is moved down first.
 */
export function cutTile(sheet, left, top, size, drop = () => 0) {
  const sums = new Float32Array(size * size * 4);
  for (let x = 0; x < 2 * size; x++) {
    const exact = top - drop(left + x + 0.5);
    const from = Math.floor(exact);
    const share = exact - from;
    for (let y = 0; y < 2 * size; y++) {
      const source = ((from + y) * sheet.width + left + x) * 4;
      const target = ((y >> 1) * size + (x >> 1)) * 4;
      const below = share ? source + sheet.width * 4 : source;
      for (let c = 0; c < 4; c++) {
        sums[target + c] += (1 - share) * sheet.data[source + c] + share * sheet.data[below + c];
      }
    }
  }
  return pictureOfMeans(sums, size, 4);
}

function isExplained(picture, other, at, slack) {
  const row = picture.width * 4;
  for (let c = at; c < at + 3; c++) {
    const value = picture.data[c];
    if (Math.abs(value - other.data[c]) <= slack) continue;
    const around = [-row, 0, row].flatMap((dy) => [-4, 0, 4].map((dx) => other.data[c + dy + dx]));
    if (value < Math.min(...around) - slack) return false;
    if (value > Math.max(...around) + slack) return false;
  }
  return true;
}

/** Counts the pixels of either picture that no pixel within one of them in the other explains. */
export function compare(expected, actual, slack = COLOUR_SLACK) {
  const { width, height } = expected;
  const data = Buffer.alloc(width * height * 4, 255);
  let wrong = 0;
  for (let y = 1; y < height - 1; y++) {
    for (let x = 1; x < width - 1; x++) {
      const at = (y * width + x) * 4;
      if (isExplained(expected, actual, at, slack) && isExplained(actual, expected, at, slack))
        continue;
      wrong++;
      data[at + 1] = data[at + 2] = 0;
    }
  }
  return { wrong, difference: { width, height, data } };
}
