/** Thrown where CSS cannot draw what the engine would. The message says why, for development builds. */
export class NeedsEngine extends Error {}

/** The result of `compile`, or the reason why there is none. */
export function attempt<Result>(compile: () => Result): Result | NeedsEngine {
  try {
    return compile();
  } catch (error) {
    if (error instanceof NeedsEngine) return error;
    throw error;
  }
}
