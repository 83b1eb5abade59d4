import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../../scripts/run.mjs';
import { recipes, type Recipe } from '../site/catalog.js';
import { addressOf, manualFiles, siteLink } from './addresses.js';
import { chapters } from './contents.js';
import { readDoc, readSource } from './markdown.js';

/** A link to a Markdown file, a heading, an image or another file of the repository. */
const LINK = /\[([^\]]*)\]\(((?:#|\.\.\/|[\w/-]+\.\w)[^)\s]*)\)/g;

/** A file's Markdown, with links that work from the root of the site. */
const withSiteLinks = (file: string): string =>
  readSource(file).replace(LINK, (_, text: string, href: string) => {
    const address = siteLink(href, file);
    return address ? `[${text}](${address})` : text;
  });

const recipeText = ({ slug, title }: Recipe): string =>
  [`# Recipe: ${title}`, '', '```tsx', readSource(`examples/recipes/${slug}.tsx`) + '```'].join('\n');

/** An index in the format of llmstxt.org, and then the whole manual and each recipe. */
function llmsText(): string {
  const fileAt = new Map(manualFiles().map((file) => [addressOf(file), file]));
  const files = chapters().flatMap(({ pages }) => pages.map(({ href }) => fileAt.get(href)!));
  const { title, description } = readDoc('README.md');
  const blocks = [
    `# ${title}`,
    `> ${description}`,
    'The full text of the manual and of the recipes follows these two lists.',
    '## Manual',
    files.map((file) => `- [${readDoc(file).title}](${addressOf(file)})`).join('\n'),
    '## Recipes',
    recipes.map(({ slug, title, summary }) => `- [${title}](recipes/${slug}/): ${summary}`).join('\n'),
    ...files.map((file) => `<!-- ${file} -->\n\n${withSiteLinks(file)}`),
    ...recipes.map(recipeText),
  ];
  return blocks.join('\n\n');
}

/** What the site holds besides its pages and Vite's assets, by address. */
export function plainFiles(): Map<string, () => string | Buffer> {
  const files = new Map<string, () => string | Buffer>([['llms.txt', llmsText]]);
  for (const name of readdirSync(join(root, 'docs/images'))) {
    files.set(`docs/images/${name}`, () => readFileSync(join(root, 'docs/images', name)));
  }
  return files;
}
