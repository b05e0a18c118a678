// What the parts of the benchmark that run in Node share.

export const fixed = (value, digits = 2) => Number(value.toFixed(digits));

/**
 * Runs the contenders in turns, and gives the median milliseconds of each. A contender is a function,
 * or `{ prepare, run }`, where `run` gets what `prepare` made and only `run` is timed.
 */
export function race(contenders, rounds) {
  const times = contenders.map(() => []);
  for (let round = -2; round < rounds; round++) {
    contenders.forEach((contender, i) => {
      const { prepare, run = contender } = contender;
      const input = prepare?.();
      const start = performance.now();
      run(input);
      if (round >= 0) times[i].push(performance.now() - start);
    });
  }
  return times.map((list) => list.sort((a, b) => a - b)[list.length >> 1]);
}

export function report(title, rows) {
  if (!rows) return;
  console.log(`\n${title}`);
  console.table(rows);
}

/** The bytes that a page's script holds, once its garbage is collected. */
export async function heapOf(session) {
  for (let i = 0; i < 3; i++) await session.send('HeapProfiler.collectGarbage');
  const { usedSize, backingStorageSize } = await session.send('Runtime.getHeapUsage');
  return usedSize + backingStorageSize;
}
