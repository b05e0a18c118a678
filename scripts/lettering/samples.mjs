// The texts that each font is tried with: words that lean on context, in each kind of layout.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

/** By the name of a @fontsource subset: its language, and some words. */
const WORDS = {
  latin: ['en', 'banana over', 'office 3x4', 'Wavy Toffee', 'a => b != c'],
  cyrillic: ['bg', 'дгт книга', 'Привет мир', 'за́мок'],
  arabic: ['ar', 'السلام عليكم', 'بِسْمِ اللَّهِ', 'محمد (١٢) لا'],
  hebrew: ['he', 'עברית יפה', 'שָׁלוֹם עוֹלָם', 'תשפ״ו (12)'],
  devanagari: ['hi', 'हिन्दी किताब', 'क्षत्रिय श्री', 'धर्म राष्ट्र'],
  bengali: ['bn', 'বাংলা কৌতুক', 'স্বাধীনতা', 'কর্ম বিদ্যা'],
  thai: ['th', 'น้ำที่ป่า', 'สวัสดีครับ', 'ฝั่งญี่ปุ่น'],
};
const ICONS = ['en', 'home search', 'favorite', 'arrow_back'];

const inSpans = (words) => {
  const letters = [...new Intl.Segmenter().segment(words)].map(({ segment }) => segment);
  return `${letters.slice(0, 2).join('')}<tspan fill="navy">${letters.slice(2).join('')}</tspan>`;
};

function samplesOf([lang, ...phrases], isVariable) {
  const [first, second] = phrases;
  const text = (attributes, words) =>
    `<text lang="${lang}" ${attributes}>${words.replace(/>(?= )/, '&gt;')}</text>`;
  return [
    ...phrases.map((words) => text('', words)),
    text('letter-spacing="2"', first),
    text('dx="0 4 4 4 4 4" rotate="0 8 -8 8 0"', second),
    text('', `<textPath href="#bow">${first}</textPath>`),
    text('', inSpans(second)),
    text('font-weight="700"', first),
    text(`style="font-feature-settings: 'ss01', 'dlig', 'smcp'"`, second),
    text('font-size="13" transform="scale(4)"', first),
    ...(isVariable
      ? [
          text('style="font-stretch: 90%; font-weight: 330"', first),
          text(`style="font-variation-settings: 'wght' 560, 'FILL' 1, 'CASL' 1"`, second),
        ]
      : []),
  ];
}

/** The file of a subset that has the most axes, or else the regular weight. */
function fileOf(folder, family, subset) {
  return ['full', 'standard', 'opsz', 'wdth', 'wght', '400']
    .map((kind) => join(folder, 'files', `${family}-${subset}-${kind}-normal.woff2`))
    .find(existsSync);
}

/** Each subset that has words, of each @fontsource family in a `node_modules` folder. */
export function fontsIn(modules) {
  const scopes = readdirSync(modules).filter((name) => name.startsWith('@fontsource'));
  return scopes.flatMap((scope) =>
    readdirSync(join(modules, scope)).flatMap((family) => {
      const isVariable = scope.endsWith('variable');
      const isIcons = /^material-/.test(family);
      return Object.entries(isIcons ? { latin: ICONS } : WORDS).flatMap(([subset, words]) => {
        const file = fileOf(join(modules, scope, family), family, subset);
        if (!file) return [];
        const name = `${family}${isVariable ? '-variable' : ''}`;
        const bytes = readFileSync(file);
        return { name, subset, bytes, isVariable, samples: samplesOf(words, isVariable) };
      });
    }),
  );
}
