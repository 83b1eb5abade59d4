import { pairUp } from './diff.js';
import type { Memory, Run, Word } from './parts.js';
import type { Direction } from './scripts.js';

/** A word or a space, and the direction of the run that it needs. */
export interface Token {
  text: string;
  word?: Word;
  direction: Direction | undefined;
}

/** A long text is cut into runs of about this many words and spaces, so that appending renders only the last. */
const RUN_LENGTH = 128;

/** A word of the render before. React keeps its element if it has the same key in the same run. */
interface Place {
  key: string;
  runKey: string;
}

/** All numbers count as the same word, so that a counter keeps its element. If each value entered anew, none could be read. */
const identityOf = (word: string): string => (/\p{Nd}/u.test(word) ? '0' : word);

/** Finds the words that remain. When text is appended, the last word may have grown, and is still the same one. */
function placesOf(tokens: Token[], before: Run[], isAppended: boolean): Map<Token, Place> {
  const old = before.flatMap(({ tokens, direction, key: runKey }) =>
    tokens.flatMap((word) =>
      typeof word === 'string' ? [] : { text: word.content as string, direction, key: word.key, runKey },
    ),
  );
  const words = tokens.filter((token) => token.word);
  const [last, grown] = [old.at(-1), words[old.length - 1]];
  if (isAppended && last && grown?.text.startsWith(last.text)) last.text = grown.text;
  const nameOf = ({ direction, text }: Token): string => `${direction} ${identityOf(text)}`;
  const pairs = pairUp(old.map(nameOf), words.map(nameOf));
  return new Map([...pairs].map(([index, oldIndex]) => [words[index]!, old[oldIndex]!]));
}

/** With nothing to remember, the second "the" of one render is taken for the second of the next. */
function keysByOccurrence(): (word: string) => string {
  const counts = new Map<string, number>();
  return (word) => {
    const name = identityOf(word);
    counts.set(name, (counts.get(name) ?? 0) + 1);
    return `${name} ${counts.get(name)}`;
  };
}

/** Gathers tokens in runs, and gives the words their keys. Those that were in the runs `before` stay in them. */
export function toRuns(
  tokens: Token[],
  before: Run[],
  isAppended: boolean,
  memory: Memory | undefined,
): Run[] {
  const places = before.length ? placesOf(tokens, before, isAppended) : new Map<Token, Place>();
  const newKey = memory ? (): string => String(memory.nextKey++) : keysByOccurrence();
  const runs: Run[] = [];
  const opened = new Set<string>();
  let placesLeft = places.size;

  function runFor({ word, direction }: Token, place: Place | undefined): Run {
    const last = runs.at(-1);
    const returns = place && !opened.has(place.runKey);
    if (last && last.direction === direction && !returns) {
      const mayEnd = memory && word && !placesLeft && typeof last.tokens.at(-1) === 'string';
      if (!mayEnd || last.tokens.length < RUN_LENGTH) return last;
    }
    // No word has a space in it, so these keys are apart from theirs.
    const key = returns ? place.runKey : direction ? newKey(' ') : `after ${last?.key}`;
    const run: Run = { key, direction, tokens: [], source: '', count: 0 };
    opened.add(key);
    runs.push(run);
    return run;
  }

  for (const token of tokens) {
    const { text, word } = token;
    const place = places.get(token);
    const run = runFor(token, place);
    run.tokens.push(word ?? text);
    run.source += text;
    if (place) placesLeft--;
    if (!word) continue;
    word.key = place?.key ?? newKey(text);
    run.count += word.letters?.length ?? 1;
  }
  return runs;
}
