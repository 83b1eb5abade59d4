import type { Element, Root, RootContent } from 'hast';
import { toString } from 'hast-util-to-string';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import rehypeSlug from 'rehype-slug';
import remarkGfm from 'remark-gfm';
import remarkParse from 'remark-parse';
import remarkRehype from 'remark-rehype';
import { unified } from 'unified';
import { visit } from 'unist-util-visit';
import { root } from '../../scripts/run.mjs';
import type { Doc } from '../manual/types.js';
import { addressOf, siteLink } from './addresses.js';

// rehype-slug names headings as GitHub does, so one link works in the repository and on the site.
const processor = unified().use(remarkParse).use(remarkGfm).use(remarkRehype).use(rehypeSlug);

export const readSource = (file: string): string => readFileSync(join(root, file), 'utf8');

export const textOf = (node: RootContent): string => toString(node).replace(/\s+/g, ' ').trim();

export function findAll(tree: Root | Element, tagName: string): Element[] {
  const found: Element[] = [];
  visit(tree, 'element', (element) => {
    if (element.tagName === tagName) found.push(element);
  });
  return found;
}

function pointLinksAtSite(tree: Root, file: string): void {
  for (const link of findAll(tree, 'a')) {
    link.properties.href = siteLink(String(link.properties.href), file);
    if (link.properties.href === undefined) link.tagName = 'span';
  }
  for (const image of findAll(tree, 'img'))
    image.properties.src = siteLink(String(image.properties.src), file);
}

function render(source: string, file: string): Doc {
  const tree = processor.runSync(processor.parse(source));
  visit(tree, (node) => void delete node.position);
  pointLinksAtSite(tree, file);
  // A screen reader announces a header for each cell, and an empty one tells it nothing.
  for (const cell of findAll(tree, 'th')) if (!cell.children.length) cell.tagName = 'td';

  const [title] = findAll(tree, 'h1');
  if (!title) throw new Error(`${file} needs a "# Title", which names its page on the site.`);
  const [paragraph = title] = findAll(tree, 'p');
  const headings = findAll(tree, 'h2').map((heading) => ({
    href: `${addressOf(file)}#${heading.properties.id}`,
    title: textOf(heading),
  }));
  return { title: textOf(title), description: textOf(paragraph), headings, tree };
}

const rendered = new Map<string, { source: string; doc: Doc }>();

/** Renders a Markdown file, named from the root of the repository. Callers share the result, and must not change it. */
export function readDoc(file: string): Doc {
  const source = readSource(file);
  if (rendered.get(file)?.source !== source) rendered.set(file, { source, doc: render(source, file) });
  return rendered.get(file)!.doc;
}
