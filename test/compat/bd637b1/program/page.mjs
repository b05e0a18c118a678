/** Makes a drawing the only content of the page, and gives its `<svg>`. */
export function show({ window }, content, viewBox = '0 0 100 100') {
  const [width, height] = viewBox.split(' ').slice(2);
  const size = `viewBox="${viewBox}" width="${width}" height="${height}"`;
  window.document.body.innerHTML = `<svg id="art" ${size}>${content}</svg>`;
  return window.document.querySelector('svg');
}

/** The path data of the element that now has an id. */
export function dataOf(root, id) {
  return root.querySelector(`#${id}`).getAttribute('d');
}

export async function waitFrames({ window }, count) {
  for (let i = 0; i < count; i++) {
    await new Promise((resolve) => window.requestAnimationFrame(resolve));
  }
}
