// One drawing as different programs save it, and files that only look like SVG.
import { gzipSync } from 'node:zlib';

const XMLNS = 'xmlns="http://www.w3.org/2000/svg"';
const SHAPES =
  '<title>Café</title><rect id="body" width="96" height="48" fill="tomato"/><use xlink:href="#body" x="96" y="48"/>';
const svg = (attributes, content = SHAPES) => `<svg ${attributes}>${content}</svg>`;
const LINKED = `${XMLNS} xmlns:xlink="http://www.w3.org/1999/xlink"`;
const PLAIN = svg(`${LINKED} viewBox="0 0 192 96"`);
const declared = (encoding) => `<?xml version="1.0" encoding="${encoding}"?>\r\n${PLAIN}`;
const utf16 = (text) => Buffer.from(text, 'utf16le');

/** Each is two rectangles that fill 192 × 96 units from corner to corner, under the title "Café". */
export const ALIKE = {
  'plain.svg': PLAIN,
  'bom.svg': `\ufeff${declared('UTF-8')}`,
  'utf-16le.svg': utf16(`\ufeff${declared('UTF-16')}`),
  'utf-16be.svg': utf16(`\ufeff${PLAIN}`).swap16(),
  'utf-16-unmarked.svg': utf16(declared('UTF-16')),
  'utf-16-in-name-only.svg': declared('utf-16'),
  'latin-1.svg': Buffer.from(declared('ISO-8859-1'), 'latin1'),
  'blank-first-line.svg': `\n${declared('UTF-8')}`,
  'packed.svgz': gzipSync(utf16(`\ufeff${PLAIN}`)),
  'illustrator.svg': `<?xml version="1.0"?><!-- Generator: <Illustrator> -->
    <!DOCTYPE svg PUBLIC "-//W3C//DTD SVG 1.1//EN" "http://www.w3.org/Graphics/SVG/1.1/DTD/svg11.dtd" [
      <!ENTITY ns_svg "http://www.w3.org/2000/svg"> <!ENTITY ns_ai "http://ns.adobe.com/AdobeIllustrator/10.0/">
      <!ENTITY st0 "fill:tomato;">
    ]>${svg(
      'xmlns="&ns_svg;" xmlns:i="&ns_ai;" xmlns:xlink="http://www.w3.org/1999/xlink" viewBox="0 0 192 96"',
      `<switch><foreignObject requiredExtensions="&ns_ai;"><i:pgfRef/></foreignObject>
      <g i:extraneous="self">${SHAPES.replace('fill="tomato"', 'style="&st0;"')}</g></switch><i:pgf>x</i:pgf>`,
    )}`,
  'prefixed.svg': PLAIN.replace(/<(\/?)/g, '<$1svg:').replace('xmlns=', 'xmlns:svg='),
  'no-xmlns.svg': svg('viewBox="0 0 192 96"'),
  'no-view-box.svg': svg(`${LINKED} width="192" height="96"`),
  'no-size.svg': svg(LINKED),
  'millimetres.svg': svg(`${LINKED} width="50.8mm" height="25.4mm"`),
};

const laughs = Array.from({ length: 9 }, (_, i) => `<!ENTITY a${i + 1} "${`&a${i};`.repeat(10)}">`);

/** Each with words that its message must have. */
export const REFUSED = {
  'empty.svg': ['', 'empty'],
  'notes.svg': ['Shopping list', 'not SVG'],
  'page.svg': ['<!DOCTYPE html><html><body></body></html>', '<html>'],
  'picture.svg': [Buffer.from('\x89PNG\r\n\x1a\n', 'latin1'), 'pixels'],
  'drawing.ai': ['%PDF-1.6', 'Illustrator'],
  'cut.svg': [`\n\n${PLAIN.slice(0, -20)}`, 'line 3'],
  'cut.svgz': [gzipSync(PLAIN).subarray(0, 40), 'damaged'],
  'undeclared.svg': [Buffer.from(PLAIN, 'latin1'), 'declare its encoding'],
  'unknown.svg': [declared('EBCDIC-9'), 'EBCDIC-9'],
  'large.svg': [PLAIN + ' '.repeat(5e6), '5 MB'],
  'large.svgz': [gzipSync(PLAIN + ' '.repeat(2e7)), '5 MB'],
  'outer-entity.svg': [
    `<!DOCTYPE svg [<!ENTITY a SYSTEM "a.txt">]>${svg(XMLNS, '&a;')}`,
    'another file',
  ],
  'entities.svg': [
    `<!DOCTYPE svg [<!ENTITY a0 "ha">${laughs.join('')}]>${svg(XMLNS, '<desc>&a9;</desc>')}`,
    'XML',
  ],
  'deep.svg': [svg(XMLNS, '<g>'.repeat(300) + '</g>'.repeat(300)), '256'],
  'sprite.svg': [svg(XMLNS, '<symbol id="a"><rect width="9" height="9"/></symbol>'), '<symbol>'],
  'nothing.svg': [svg(`${XMLNS} viewBox="0 0 1 1"`, '<g/>'), 'draws nothing'],
};
