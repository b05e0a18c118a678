// Finds the statements of the source that have run, given V8's counts for the compiled scripts.
//
// The statements are listed from the source, and each is uncovered until a script shows that it ran.
// Converters that start from the script cannot see code that the bundler has dropped as unused.
import { eachMapping, TraceMap } from '@jridgewell/trace-mapping';
import istanbul from 'istanbul-lib-coverage';
import { createInstrumenter } from 'istanbul-lib-instrument';

/** A source file with none of its statements run. `coverage` is Istanbul's `FileCoverage`. */
export function readStatements(path, text) {
  const instrumenter = createInstrumenter({ esModules: true, parserPlugins: ['typescript'] });
  instrumenter.instrumentSync(text, path);
  return { path, text, coverage: istanbul.createFileCoverage(instrumenter.lastFileCoverage()) };
}

/** For each character of a script, 1 if it ran in any of the runs. A run is V8's list of functions. */
function executedCharacters(runs, length) {
  const inAnyRun = new Uint8Array(length);
  for (const functions of runs) {
    const inThisRun = new Uint8Array(length);
    // V8 lists a function or a block before those inside it, which overrule it.
    for (const { ranges, isBlockCoverage } of functions) {
      // If the call itself was not counted, V8 leaves out the inner functions that did not run.
      const isComplete = isBlockCoverage && ranges[0].count > 0;
      for (const { startOffset, endOffset, count } of ranges) {
        inThisRun.fill(isComplete && count > 0 ? 1 : 0, startOffset, endOffset);
      }
    }
    for (let i = 0; i < length; i++) inAnyRun[i] |= inThisRun[i];
  }
  return inAnyRun;
}

const comparePositions = (a, b) => a.line - b.line || a.column - b.column;

/** For each source of a script, its tokens in the order of the source, and whether each has run. */
function tokensBySource({ data, lineLengths }, runs) {
  const lineStarts = [0];
  for (const length of lineLengths) lineStarts.push(lineStarts.at(-1) + length + 1);
  const executed = executedCharacters(runs, lineStarts.at(-1));

  const tokens = new Map(data.sources.map((source) => [source, []]));
  eachMapping(new TraceMap(data), (mapping) => {
    tokens.get(mapping.source)?.push({
      line: mapping.originalLine,
      column: mapping.originalColumn,
      hasRun: executed[lineStarts[mapping.generatedLine - 1] + mapping.generatedColumn] === 1,
    });
  });
  for (const list of tokens.values()) list.sort(comparePositions);
  return tokens;
}

/** A statement has run if the first of its tokens that the minifier kept has run, in every copy. */
function hasRun({ start, end }, tokens) {
  const first = tokens.find((token) => comparePositions(token, start) >= 0);
  if (!first || comparePositions(first, end) >= 0) return false;
  return tokens.every((token) => token.hasRun || comparePositions(token, first) !== 0);
}

/**
 * Marks the statements that a record shows to have run, and returns whether there were any.
 * `files` maps a file's URL to what `readStatements` gave. A record has the form that Node writes.
 */
export function markExecuted(files, { result, 'source-map-cache': sourceMaps = {} }) {
  let foundAny = false;
  for (const [url, sourceMap] of Object.entries(sourceMaps)) {
    if (!sourceMap.data?.sources.some((source) => files.has(source))) continue;
    const runs = result.filter((script) => script.url === url).map(({ functions }) => functions);
    const tokens = tokensBySource(sourceMap, runs);

    for (const [i, source] of sourceMap.data.sources.entries()) {
      if (!files.has(source)) continue;
      const { path, text, coverage } = files.get(source);
      if (sourceMap.data.sourcesContent?.[i] !== text) {
        throw new Error(
          `${path} has changed since it was built or tested. Run \`npm run coverage\`.`,
        );
      }
      for (const [id, location] of Object.entries(coverage.statementMap)) {
        if (!hasRun(location, tokens.get(source))) continue;
        coverage.s[id] = 1;
        foundAny = true;
      }
    }
  }
  return foundAny;
}
