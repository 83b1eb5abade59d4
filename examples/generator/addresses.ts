import { existsSync, readdirSync } from 'node:fs';
import { join, posix } from 'node:path';
import { root } from '../../scripts/run.mjs';

/** The files of the repository that the site shows, and their addresses from its root. */
const ADDRESSES: [RegExp, string][] = [
  [/^README\.md$/, 'docs/'],
  [/^CONTRIBUTING\.md$/, 'docs/contributing/'],
  [/^docs\/(.+)\.md$/, 'docs/$1/'],
  [/^docs\/images\/.+/, '$&'],
  [/^examples\/recipes\/(.+)\.tsx$/, 'recipes/$1/'],
  [/^examples\/product\/product\.tsx$/, 'product/'],
  [/^examples\/public\/(.+)/, '$1'],
];

export function addressOf(file: string): string | undefined {
  const rule = ADDRESSES.find(([pattern]) => pattern.test(file));
  return rule && file.replace(...rule);
}

/** The Markdown files of the manual, from the root of the repository. */
export function manualFiles(): string[] {
  const docs = readdirSync(join(root, 'docs')).filter((name) => name.endsWith('.md'));
  const files = ['README.md', ...docs.map((name) => `docs/${name}`), 'CONTRIBUTING.md'];
  return files.filter((file) => existsSync(join(root, file)));
}

/**
 * Where a link in a Markdown file leads on the site: nowhere, if it names a file that only the repository has.
 * A link to a missing file is kept, for the link check to report.
 */
export function siteLink(href: string, from: string): string | undefined {
  if (URL.canParse(href)) return href;
  const [path, heading] = href.split('#');
  const file = path ? posix.join(posix.dirname(from), path) : from;
  const address = addressOf(file);
  if (address) return heading ? `${address}#${heading}` : address;
  return existsSync(join(root, file)) ? undefined : file;
}
