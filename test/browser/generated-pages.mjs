// Makes small pages from a grammar of selectors, at-rules, transforms and states.
import fc from 'fast-check';

export const CELL = 70;
export const [COLUMNS, ROWS] = [5, 3];

const { array, constant, constantFrom, integer, oneof, option, record, tuple } = fc;
const joined = (...parts) => tuple(...parts).map((texts) => texts.join(''));
const maybe = (part, freq = 2) => option(part, { nil: '', freq });
const rarely = (part) => oneof({ arbitrary: constant(''), weight: 2 }, part);

/** Each fills the middle of the cell whose corner is (x, y). */
const SHAPES = {
  rect: (x, y) => `rect x="${x + 15}" y="${y + 15}" width="40" height="40"`,
  circle: (x, y) => `circle cx="${x + 35}" cy="${y + 35}" r="22"`,
  polygon: (x, y) => `polygon points="${x + 10},${y + 55} ${x + 35},${y + 10} ${x + 60},${y + 55}"`,
  closed: (x, y) => `path d="M${x + 15} ${y + 15}h40v40h-40Z"`,
  open: (x, y) => `path d="M${x + 15} ${y + 55}v-40h40v40" stroke="navy"`,
  polyline: (x, y) =>
    `polyline points="${x + 15},${y + 55} ${x + 15},${y + 15} ${x + 55},${y + 15} ${x + 55},${y + 55}"`,
  marked: (x, y) => `path d="M${x + 15} ${y + 15}h40v40h-40Z" marker-mid="url(#dot)"`,
  painted: (x, y) => `rect x="${x + 15}" y="${y + 15}" width="40" height="40" fill="url(#ramp)"`,
  use: (x, y) => `use href="#pair" x="${x}" y="${y}"`,
};

const className = constantFrom('a', 'b', 'c');
const tag = constantFrom(
  'rect',
  'rect',
  'circle',
  'path',
  'path',
  'polyline',
  'polygon',
  'g',
  'use',
  'svg',
);
const qualifier = oneof(
  className.map((name) => `.${name}`),
  constantFrom(
    '.on',
    ':hover',
    ':hover',
    '#s1',
    '#s4',
    '#inner',
    '[width]',
    '[d]',
    '[r="22"]',
    '[href]',
    '[fill]',
  ),
  constantFrom(
    ':first-child',
    ':last-child',
    ':nth-child(2n)',
    ':nth-last-child(2)',
    ':only-child',
  ),
  constantFrom(':first-of-type', ':nth-of-type(2)', ':last-of-type', ':nth-child(1 of .a)'),
);
const plainCompound = oneof(tag, qualifier, joined(tag, qualifier));
const combinator = constantFrom(' ', ' ', ' > ', ' + ', ' ~ ');
const plainComplex = oneof(plainCompound, joined(plainCompound, combinator, plainCompound));
const compound = oneof(
  { arbitrary: plainCompound, weight: 3 },
  joined(
    maybe(tag),
    constantFrom(':is(', ':not(', ':where('),
    plainComplex,
    rarely(joined(constant(', '), plainCompound)),
    constant(')'),
  ),
  joined(constant('g:has('), constantFrom('> ', '+ '), plainCompound, constant(')')),
);
const selector = joined(rarely(joined(compound, combinator)), compound);

const color = constantFrom(
  'red',
  'lime',
  'blue',
  'orange',
  'purple',
  'aqua',
  'var(--ink)',
  'currentColor',
);
const paint = oneof(
  { arbitrary: joined(constant('fill:'), color, rarely(constant('!important'))), weight: 4 },
  { arbitrary: joined(constant('stroke:'), color), weight: 2 },
  joined(constant('--ink:'), constantFrom('fuchsia', 'black')),
  constantFrom(
    'fill:none',
    'stroke:none',
    'fill:url(#ramp)',
    'fill-opacity:.4',
    'stroke-width:8',
    'r:12px',
    'rx:14px',
  ),
);
const transform = joined(
  constantFrom('transform-box:fill-box;', 'transform-box:stroke-box;'),
  constantFrom('', 'transform-origin:center;'),
  constantFrom(
    'translate:20% 0',
    'scale:.8',
    'rotate:10deg',
    'transform:translateX(var(--by)) scale(.9)',
    'rotate:y 40deg',
    'transform:translateX(100%) rotateY(180deg)',
  ),
);
const wrapper = constantFrom(
  ...Array(9).fill(''),
  '@layer low',
  '@layer high',
  '@media (min-width: 380px)',
  '@container (min-width: 380px)',
  '@supports (fill: red)',
);
const block = (head, body) => (head ? `${head}{${body}}` : body);

const rule = tuple(
  wrapper,
  oneof(
    { arbitrary: tuple(selector, paint).map((parts) => block(...parts)), weight: 8 },
    tuple(plainCompound, constantFrom('&', '& ', '& > ', '& + '), qualifier, paint).map(
      ([outer, join, inner, body]) => block(outer, block(join + inner, body)),
    ),
    tuple(className, tag, paint).map(([name, inner, body]) =>
      block(`@scope (g.${name})`, block(inner, body)),
    ),
    tuple(constantFrom('#s0', '#s1', '#s2.on', '#s5', '#s7.a'), transform).map((parts) =>
      block(...parts),
    ),
    constantFrom('#s3', '#s6', '#s8').map((id) => `${id}{animation:pulse 10s linear paused both}`),
  ),
).map((parts) => block(...parts));

const shape = record({ kind: constantFrom(...Object.keys(SHAPES)), name: maybe(className) });
const row = record({
  container: constantFrom('g', 'g', 'svg'),
  name: maybe(className),
  shapes: array(shape, { minLength: COLUMNS, maxLength: COLUMNS }),
});
const cell = integer({ min: 0, max: COLUMNS * ROWS - 1 });

function markupOf({ rows, rules, isInside }) {
  // Chromium ignores layers in what a <use> draws, where Warpline follows the specification.
  const hasLayers = rules.some((text) => text.startsWith('@layer'));
  const geometryOf = (kind) => SHAPES[hasLayers && kind === 'use' ? 'rect' : kind];
  const content = rows.map(({ container, name, shapes }, j) => {
    const elements = shapes.map(
      ({ kind, name: own }, i) =>
        `<${geometryOf(kind)(i * CELL, j * CELL)} id="s${j * COLUMNS + i}" class="${own}"/>`,
    );
    return `<${container} class="${name}">${elements.join('')}</${container}>`;
  });
  const style = `<style>@layer low, high;
@keyframes pulse { from { fill: yellow } to { fill: maroon } }
${rules.join('\n')}</style>`;
  return `${isInside ? '' : style}<div style="container-type:inline-size;color:brown;--ink:olive;--by:25%">
<svg id="art" width="${COLUMNS * CELL}" height="${ROWS * CELL}" fill="silver" stroke-width="4" style="display:block"><defs>
${isInside ? style.replaceAll('&', '&amp;') : ''}
<linearGradient id="ramp" gradientUnits="userSpaceOnUse"><stop stop-color="gold"/><stop offset="1" stop-color="green"/></linearGradient>
<marker id="dot" overflow="visible"><ellipse rx="1" ry="1" style="fill:black!important;stroke:none!important"/></marker>
<g id="pair"><rect id="inner" class="a" x="12" y="12" width="46" height="30"/><path class="b" d="M12 48h46v12h-46Z"/></g>
</defs>${content.join('')}</svg></div>`;
}

/** A rule that takes a shape from under the pointer when it is hovered makes any page flicker. */
const isSteady = (text) => !(text.includes(':hover') && /fill:none|r:12px/.test(text));

/** Pages, each with two cells to hover over and the cell that gets a class. */
export function generatePages(seed, count) {
  const page = record({
    rows: array(row, { minLength: ROWS, maxLength: ROWS }),
    rules: array(rule, { minLength: 5, maxLength: 10 }).map((rules) => rules.filter(isSteady)),
    isInside: constantFrom(false, false, true),
    hovered: tuple(cell, cell),
    changed: cell,
  });
  return fc
    .sample(page, { seed, numRuns: count, unbiased: true })
    .map((each) => ({ ...each, markup: markupOf(each) }));
}
