// Reads the code samples out of the manual, so that the tests run what the reader sees.
import { readdirSync, readFileSync } from 'node:fs';
import { fromRoot } from '../../scripts/browsers.mjs';

/** A heading, or a whole fence: one that is never closed runs to the end, as in CommonMark. */
const BLOCK =
  /^#+ (?<title>[^\n]*)|^[ \t>]*(?<fence>`{3,}|~{3,}) *(?<language>\S*)[^\n]*\n(?<code>.*?)(?:^[ \t>]*\k<fence>|$(?!.))/gms;

export const linesIn = (text) => text.split('\n').length - 1;

/** Each fence of a page, with the heading above it and the line of its opening mark. */
export function samplesIn(page, markdown) {
  const samples = [];
  let heading = '';
  for (const { groups, index } of markdown.matchAll(BLOCK)) {
    const { title, fence, language, code } = groups;
    const line = linesIn(markdown.slice(0, index)) + 1;
    if (fence) samples.push({ page, heading, line, language, code });
    else heading = title.trim();
  }
  return samples;
}

const DOCS = readdirSync(fromRoot('docs'), { recursive: true })
  .filter((file) => file.endsWith('.md'))
  .map((file) => `docs/${file}`);

export const PAGES = ['README.md', ...DOCS];

export const SAMPLES = PAGES.flatMap((page) =>
  samplesIn(page, readFileSync(fromRoot(page), 'utf8')),
);

/** A page with its fences taken out, and its headings left in. */
export const withoutSamples = (markdown) =>
  markdown.replace(BLOCK, (block, title) => (title === undefined ? '' : block));

const RECIPES = SAMPLES.filter(({ page }) => page === 'docs/recipes.md');

/** The one sample under a heading of the recipes. */
export function recipe(heading) {
  const found = RECIPES.filter((sample) => sample.heading === heading);
  if (found.length !== 1) throw new Error(`Found ${found.length} recipes under "${heading}".`);
  return found[0];
}
