/**
 * False in the run on the production build, which has no warnings, no advice in its errors, and no development React.
 * A test of one of those is written `test.runIf(DEVELOPMENT)(…)`.
 */
export const DEVELOPMENT = import.meta.env.BUILD !== 'production';

/** Matches an error that says `cause`, and in development builds goes on to give `advice`. */
export const advised = (cause: RegExp, advice: RegExp) =>
  DEVELOPMENT ? new RegExp(`${cause.source}.*${advice.source}`) : cause;
