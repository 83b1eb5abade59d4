// Counts the steps that the library's own code takes, with Chromium's coverage counters. A loop over elements
// shows here even if it asks nothing of the browser, and the count knows no name from inside the library.
import { cdp } from 'vitest/browser';

/** Only `virtual:counted-copy` counts. Other test files load the library too, before counting starts or beside it. */
const LIBRARY = /\?counted-copy/;

/** Call it before the library is imported: only code that is compiled afterwards counts the turns of its loops. */
export async function startCountingSteps() {
  // The debugger keeps V8 from reusing what it compiled for an earlier test file.
  await cdp().send('Debugger.enable');
  await cdp().send('Profiler.enable');
  await cdp().send('Profiler.startPreciseCoverage', { callCount: true, detailed: true });
  return async () => {
    await cdp().send('Profiler.disable');
    await cdp().send('Debugger.disable');
  };
}

/** How many functions, branches and turns of loops the library runs while `run` does. */
export async function countSteps(run: () => unknown) {
  await cdp().send('Profiler.takePreciseCoverage');
  await run();
  const { result } = await cdp().send('Profiler.takePreciseCoverage');
  const functions = result.filter(({ url }) => LIBRARY.test(url)).flatMap(({ functions }) => functions);
  if (functions.some(({ isBlockCoverage, ranges }) => ranges[0].count && !isBlockCoverage)) {
    throw new Error('The library was loaded before startCountingSteps(), so its loops are not counted.');
  }
  return functions.flatMap(({ ranges }) => ranges).reduce((sum, { count }) => sum + count, 0);
}
