import { readdirSync, readFileSync } from 'node:fs';
import paper from 'paper/dist/paper-core.js';

const FOLDER = 'node_modules/simple-icons/icons';

/** The path data of `count` logos from Simple Icons, each in a 24-unit square. */
export function logos(count) {
  const names = readdirSync(FOLDER).sort();
  return Array.from({ length: count }, (_, i) => {
    const name = names[Math.floor(((i + 0.3) * names.length) / count)];
    return / d="([^"]+)"/.exec(readFileSync(`${FOLDER}/${name}`, 'utf8'))[1];
  });
}

paper.setup([24, 24]);
paper.settings.insertItems = false;
export { paper };
