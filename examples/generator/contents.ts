import type { Element, Root, RootContent } from 'hast';
import { toString } from 'hast-util-to-string';
import type { Chapter, Link, Section } from '../manual/types.js';
import { addressOf, manualFiles } from './addresses.js';
import { findAll, readDoc, textOf } from './markdown.js';

const GUIDE = 'docs/guide.md';

const isElement = (node: RootContent): node is Element => node.type === 'element';

function isCodeIn(language: string, node: RootContent): boolean {
  if (!isElement(node) || node.tagName !== 'pre') return false;
  return String(findAll(node, 'code')[0]?.properties.className) === `language-${language}`;
}

/** Every page, grouped as in the README's table. Those that the table does not list come last. */
export function chapters(): Chapter[] {
  const [overview, ...pages] = manualFiles().map((file) => ({
    href: addressOf(file)!,
    title: readDoc(file).title,
  }));
  const unlisted = new Map(pages.map((page) => [page.href, page]));
  function take(link: Element): Link[] {
    const href = String(link.properties.href);
    const page = unlisted.get(href);
    unlisted.delete(href);
    return page ? [page] : [];
  }

  const listed = findAll(readDoc('README.md').tree, 'tr').map((row) => ({
    title: textOf(findAll(row, 'td')[0] ?? row),
    pages: findAll(row, 'a').flatMap(take),
  }));
  const all = [...listed, { title: 'More', pages: [...unlisted.values()] }].filter(
    ({ pages }) => pages.length,
  );
  all[0]!.pages.unshift({ ...overview!, title: 'Overview and install' });
  return all;
}

/** The README's first shell commands, with the paragraph before them. */
export function installSteps(): Root {
  const blocks = readDoc('README.md').tree.children.filter(isElement);
  const index = blocks.findIndex((block) => isCodeIn('sh', block));
  if (index < 1) throw new Error('README.md has no sh block, from which the site takes its install steps.');
  return { type: 'root', children: blocks.slice(index - 1, index + 1) };
}

export function sectionsOf(file: string): Section[] {
  const { title: page, tree } = readDoc(file);
  const sections: Section[] = [];
  for (const block of tree.children.filter(isElement)) {
    if (/^h\d$/.test(block.tagName)) {
      const hash = block.tagName === 'h1' ? '' : `#${block.properties.id}`;
      sections.push({ href: addressOf(file) + hash, title: textOf(block), page, text: '' });
    } else if (sections.length) {
      sections.at(-1)!.text += `${textOf(block)} `;
    }
  }
  return sections;
}

const exampleBlocks = (tree: Root): RootContent[] =>
  tree.children.filter(
    (block) =>
      isCodeIn('tsx', block) && /^export (default|(const|function) [A-Z][a-z])/m.test(toString(block)),
  );

/** The source of each of the guide's `tsx` blocks that exports a component. */
export const guideExamples = (): string[] =>
  exampleBlocks(readDoc(GUIDE).tree).map((block) => toString(block));

/** A page's blocks in one `<section>` for each `<h2>`. In the guide, a section lists the examples that it holds. */
export function inSections(file: string): Root {
  const { tree } = readDoc(file);
  const examples = file === GUIDE ? exampleBlocks(tree) : [];
  const groups: Element[][] = [];
  for (const block of tree.children.filter(isElement)) {
    if (block.tagName === 'h2' || !groups.length) groups.push([]);
    groups.at(-1)!.push(block);
  }
  const children = groups.map((blocks): Element => {
    const numbers = blocks.map((block) => examples.indexOf(block)).filter((number) => number >= 0);
    const properties = { dataExamples: numbers.join(' '), dataTitle: textOf(blocks[0]!) };
    return { type: 'element', tagName: 'section', properties, children: blocks };
  });
  return { type: 'root', children };
}
