export const RECT = '<rect id="r" class="a" x="40" y="40" width="120" height="120"/>';

/** Its fill is drawn by a helper path. */
export const OPEN =
  '<path id="r" class="a" d="M40 160V40H160V160" fill="gold" stroke="navy" stroke-width="8"/>';

export const [RED, BLUE, BLACK] = ['rgb(255, 0, 0)', 'rgb(0, 0, 255)', 'rgb(0, 0, 0)'];

/** Shows a drawing. In the page, `shape` is then its authored `#r`, and `styleOf` reads what draws that. */
export function show(page, css, content, attributes = '') {
  return page.evaluate((html) => {
    document.body.insertAdjacentHTML('afterbegin', html);
    window.svg = document.querySelector('svg');
    window.shape = document.getElementById('r');
    window.styleOf = (name, id = 'r') => getComputedStyle(document.getElementById(id))[name];
    window.wait = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
    window.frames = () =>
      new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)));
    window.mutationsOf = (change) => {
      const observer = new MutationObserver(() => {});
      observer.observe(document, {
        subtree: true,
        childList: true,
        attributes: true,
        characterData: true,
      });
      change();
      const records = observer.takeRecords();
      observer.disconnect();
      return records;
    };
    return window.frames();
  }, `<style>${css}</style><svg width="400" height="200" style="display:block" ${attributes}>${content}</svg>`);
}
