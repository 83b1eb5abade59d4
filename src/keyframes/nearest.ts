/** How many letters have to be added, dropped, changed, or swapped with their neighbour. */
function editDistance(a: string, b: string): number {
  let earlier: number[] = [];
  let row = Array.from({ length: b.length + 1 }, (_, index) => index);
  for (let i = 0; i < a.length; i++) {
    const next = [i + 1];
    for (let j = 0; j < b.length; j++) {
      const bySwap = a[i] === b[j - 1] && a[i - 1] === b[j] ? earlier[j - 1]! + 1 : Infinity;
      next.push(Math.min(next[j]! + 1, row[j + 1]! + 1, row[j]! + (a[i] === b[j] ? 0 : 1), bySwap));
    }
    [earlier, row] = [row, next];
  }
  return row[b.length]!;
}

/**
 * A sentence that offers the valid name nearest to a misspelt one, for development builds. With more than a quarter of
 * its letters wrong, a name is no slip but another word, and gets no guess.
 */
export function suggest(misspelt: string, names: Iterable<string>): string {
  const wanted = misspelt.slice(0, 40).toLowerCase();
  let best = '';
  let bestDistance = Math.round(wanted.length / 4) + 1;
  for (const name of names) {
    const distance = editDistance(wanted, name.toLowerCase());
    if (distance < bestDistance) [best, bestDistance] = [name, distance];
  }
  return best && ` Did you mean "${best}"?`;
}
