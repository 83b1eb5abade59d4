import MiniSearch from 'minisearch';
import manual from 'virtual:manual/sections';
import { recipes } from '../site/catalog.js';
import type { Section } from './types.js';

const MOST_RESULTS = 12;
const EXCERPT_LENGTH = 150;

const sections: Section[] = [
  ...manual,
  ...recipes.map(({ slug, title, summary }) => ({
    href: `recipes/${slug}/`,
    title,
    page: 'Recipe',
    text: summary.replaceAll('`', ''),
  })),
];

const index = new MiniSearch<Section & { id: number }>({
  fields: ['title', 'page', 'text'],
  // The default keeps `<` and `=` in a word, and so would not find `SparkPin` in `<SparkPin>`.
  tokenize: (text) => text.match(/[\p{L}\p{N}]+/gu) ?? [],
  searchOptions: { boost: { title: 5 }, prefix: true, fuzzy: (term) => term.length > 4 && 0.2 },
});
index.addAll(sections.map((section, id) => ({ ...section, id })));

/** The words of a text from just before the first term that it holds. */
function excerpt(text: string, terms: string[]): string {
  const found = terms.map((term) => text.toLowerCase().indexOf(term)).find((place) => place >= 0) ?? 0;
  const start = text.lastIndexOf(' ', found - 40) + 1;
  const end = start + EXCERPT_LENGTH;
  return (start ? '…' : '') + text.slice(start, end) + (end < text.length ? '…' : '');
}

/** The sections that have every word, or else any. Each has an excerpt for its text. */
export function search(query: string): Section[] {
  const withEveryWord = index.search(query, { combineWith: 'AND' });
  const results = withEveryWord.length ? withEveryWord : index.search(query);
  return results.slice(0, MOST_RESULTS).map(({ id, terms }) => {
    const section = sections[id]!;
    return { ...section, text: excerpt(section.text, terms) };
  });
}
