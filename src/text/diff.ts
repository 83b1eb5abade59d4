/** Finding the words that stay costs the square of the number that come and go. Beyond this, the text is a new one. */
const MAX_EDITS = 1000;

/** The end of a way from the starts of two lists, which has paired `length` items after its last edit. */
interface Path {
  /** How many items of each list it has passed. */
  old: number;
  fresh: number;
  length: number;
  previous: Path | undefined;
}

/** Myers, "An O(ND) Difference Algorithm and Its Variations". The first paths to be tried are those with fewest edits. */
function shortestPath(before: string[], after: string[]): Path | undefined {
  function extend(old: number, fresh: number, previous?: Path): Path {
    let length = 0;
    while (old + length < before.length && before[old + length] === after[fresh + length]) length++;
    return { old: old + length, fresh: fresh + length, length, previous };
  }

  // The furthest path for each number of removals among the edits so far.
  let paths = [extend(0, 0)];
  for (let edits = 0; edits <= MAX_EDITS; edits++) {
    const complete = paths.find(({ old, fresh }) => old >= before.length && fresh >= after.length);
    if (complete) return complete;
    paths = Array.from({ length: paths.length + 1 }, (_, removals) => {
      const [adding, removing] = [paths[removals], paths[removals - 1]];
      return adding && (!removing || removing.old < adding.old)
        ? extend(adding.old, adding.fresh + 1, adding)
        : extend(removing!.old + 1, removing!.fresh, removing);
    });
  }
}

/** Pairs as many equal items as keep their order. For each index in `after` that is paired, gives that in `before`. */
export function pairUp(before: string[], after: string[]): Map<number, number> {
  const pairs = new Map<number, number>();
  const shorter = Math.min(before.length, after.length);
  let start = 0;
  let end = 0;
  for (; start < shorter && before[start] === after[start]; start++) pairs.set(start, start);
  for (; start + end < shorter && before.at(-1 - end) === after.at(-1 - end); end++)
    pairs.set(after.length - 1 - end, before.length - 1 - end);
  if (start + end === shorter) return pairs;

  const middle = (list: string[]): string[] => list.slice(start, list.length - end);
  for (let path = shortestPath(middle(before), middle(after)); path; path = path.previous)
    for (let back = 1; back <= path.length; back++)
      pairs.set(start + path.fresh - back, start + path.old - back);
  return pairs;
}
