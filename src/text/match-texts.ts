import type { Text } from './parts.js';

/** A text between two tags, before it is read. */
export type Unread = Pick<Text, 'source' | 'follows'>;

type Test = (text: Unread, old: Text) => boolean;

const followsSameTag: Test = (text, old) => text.follows === old.follows;

/** A tag that comes cuts a text in two, and one that goes joins two. */
const holdsOrIsPartOf: Test = (text, old) => {
  const [now, then] = [text.source.trim(), old.source.trim()];
  return !!now && !!then && (now.includes(then) || then.includes(now));
};

const longestFirst = <Some extends Unread>(texts: Some[]): Some[] =>
  [...texts].sort((a, b) => b.source.length - a.source.length);

/** Finds what each text of one parent was in the last render. Of a text that is cut in two, that is the longer part. */
export function matchTexts(texts: Unread[], before: Text[]): Map<Unread, Text> {
  const hasSameTags =
    texts.length === before.length && texts.every((text, at) => followsSameTag(text, before[at]!));
  if (hasSameTags) return new Map(texts.map((text, at) => [text, before[at]!]));

  const matches = new Map<Unread, Text>();
  const left = longestFirst(before);
  const isUnchanged: Test = (text, old) => followsSameTag(text, old) && text.source === old.source;
  for (const test of [isUnchanged, holdsOrIsPartOf, followsSameTag]) {
    for (const text of longestFirst(texts)) {
      const at = matches.has(text) ? -1 : left.findIndex((old) => test(text, old));
      if (at >= 0) matches.set(text, left.splice(at, 1)[0]!);
    }
  }
  return matches;
}
