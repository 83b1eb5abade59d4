// Shifty, which Rekapi loads, reads the global `self` as it loads and so throws in Node. This module lends
// it one. It must stay a file of its own in the build: inlined, it would run after the import it prepares.

const scope = globalThis as { self?: unknown };
const lent = !('self' in scope);
if (lent) scope.self = scope;

/** Takes the global away again, since other libraries take it as the sign of a browser. */
export function takeBackSelf(): void {
  if (lent) delete scope.self;
}
