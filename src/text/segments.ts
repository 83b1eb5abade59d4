/** Cuts text as `Intl.Segmenter` does, or nearly so. */
export interface Segmenter {
  graphemes(text: string): string[];
  /** For text with no spaces between its words. Punctuation comes apart from them. */
  words(text: string): string[];
}

/** A flag, or a character with its marks, skin tone, tags, Thai or Lao "am", and the emoji that are joined to it. */
const GRAPHEME = /\p{RI}{2}|.(?:\u200d\p{ExtPict}|[\p{M}\p{EMod}\p{Gr_Ext}\u0e33\u0eb3]|\u200d)*/gsu;
const HAN_OR_KANA = /([\p{scx=Han}\p{scx=Hira}\p{scx=Kana}]\p{M}*|\p{P})/u;

/**
 * Gives the same result everywhere. With no dictionary, each Chinese or Japanese character counts as a word and a Thai
 * phrase as one, so lines still break only where they may.
 */
const PORTABLE: Segmenter = {
  graphemes: (text) => text.match(GRAPHEME) ?? [],
  words: (text) => text.split(HAN_OR_KANA).filter(Boolean),
};

function cutter(granularity: 'grapheme' | 'word'): (text: string) => string[] {
  let segmenter: Intl.Segmenter | undefined;
  return (text) => {
    // A fixed locale, since the default one differs between machines. The script chooses the dictionary.
    segmenter ??= new Intl.Segmenter('en', { granularity });
    return Array.from(segmenter.segment(text), ({ segment }) => segment);
  };
}

export const segmenterFor = (portable: boolean): Segmenter =>
  portable || !Intl.Segmenter ? PORTABLE : { graphemes: cutter('grapheme'), words: cutter('word') };
