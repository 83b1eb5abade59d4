import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../../scripts/run.mjs';
import { recipes } from '../site/catalog.js';
import { addressOf, manualFiles } from './addresses.js';
import { chapters } from './contents.js';
import { readDoc, readSource } from './markdown.js';

/** An index in the format of llmstxt.org, and then the whole manual. */
function llmsText(): string {
  const fileAt = new Map(manualFiles().map((file) => [addressOf(file), file]));
  const files = chapters().flatMap(({ pages }) => pages.map(({ href }) => fileAt.get(href)!));
  const { title, description } = readDoc('README.md');
  const blocks = [
    `# ${title}`,
    `> ${description}`,
    'The full text of the manual follows these two lists.',
    '## Manual',
    files.map((file) => `- [${readDoc(file).title}](${addressOf(file)})`).join('\n'),
    '## Recipes',
    recipes.map(({ slug, title, summary }) => `- [${title}](recipes/${slug}/): ${summary}`).join('\n'),
    ...files.map((file) => `<!-- ${file} -->\n\n${readSource(file)}`),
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
