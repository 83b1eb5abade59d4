import type { Root } from 'hast';

/** A link to a page or a heading. */
export interface Link {
  /** From the root of the site, such as `docs/guide/` or `docs/guide/#a-reveal`. */
  href: string;
  title: string;
}

/** A Markdown file, rendered. */
export interface Doc {
  title: string;
  /** Its first paragraph. */
  description: string;
  /** Its second-level headings. */
  headings: Link[];
  tree: Root;
}

/** A row of the README's table of pages. */
export interface Chapter {
  title: string;
  pages: Link[];
}

/** What search can find: a heading, and the text up to the next one. */
export interface Section extends Link {
  page: string;
  text: string;
}
