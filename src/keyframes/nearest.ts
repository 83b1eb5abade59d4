function editDistance(a: string, b: string): number {
  let row = Array.from({ length: b.length + 1 }, (_, index) => index);
  for (let i = 0; i < a.length; i++) {
    const next = [i + 1];
    for (let j = 0; j < b.length; j++) {
      next.push(Math.min(next[j]! + 1, row[j + 1]! + 1, row[j]! + (a[i] === b[j] ? 0 : 1)));
    }
    row = next;
  }
  return row[b.length]!;
}

/** A sentence that offers the valid name nearest to a misspelt one, if half of it is right. For development builds. */
export function suggest(misspelt: string, names: Iterable<string>): string {
  const wanted = misspelt.slice(0, 40).toLowerCase();
  let best = '';
  let bestDistance = Math.ceil(wanted.length / 2) + 1;
  for (const name of names) {
    const distance = editDistance(wanted, name.toLowerCase());
    if (distance < bestDistance) [best, bestDistance] = [name, distance];
  }
  return best && ` Did you mean "${best}"?`;
}
