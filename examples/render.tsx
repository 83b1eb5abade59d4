// Runs in Node: for each request under `npm start`, and for each page under `npm run site`.
import { renderToStaticMarkup } from 'react-dom/server';
import { prerender } from 'react-dom/static';
import { docs } from 'virtual:manual';
import { App } from './site/app.js';
import { recipes } from './site/catalog.js';

// Rekapi, which the Basics page loads, reads this on import.
Object.assign(globalThis, { self: globalThis });

const DESCRIPTION = 'Scroll-driven animation for React, with timelines written as data.';

export const paths: string[] = [
  ...['', 'basics', 'playground', 'product', 'recipes'],
  ...recipes.map(({ slug }) => `recipes/${slug}`),
  ...Object.keys(docs).map((address) => address.slice(0, -1)),
];

async function descriptionOf(path: string): Promise<string> {
  const doc = await docs[`${path}/`]?.();
  const recipe = recipes.find(({ slug }) => path === `recipes/${slug}`);
  return doc?.default.description ?? recipe?.summary.replaceAll('`', '') ?? DESCRIPTION;
}

async function markupOf(path: string): Promise<string> {
  const errors: unknown[] = [];
  const { prelude } = await prerender(<App firstRoute={{ path, search: '', entry: '' }} />, {
    // React would send a long page hidden, with a script to show it.
    progressiveChunkSize: Infinity,
    onError: (error) => void errors.push(error),
  });
  if (errors.length) throw new Error(`Could not render /${path}: ${errors[0]}`, { cause: errors[0] });
  return new Response(prelude).text();
}

/** Fills index.html with a page. `base` leads from that page to the root of the site. */
export async function renderPage(template: string, path: string, base: string): Promise<string> {
  const markup = await markupOf(path);
  const [title = ''] = markup.match(/<title>.*?<\/title>/) ?? [];
  const head = renderToStaticMarkup(
    <>
      <base href={base} />
      <meta name="description" content={await descriptionOf(path)} />
    </>,
  );
  const attribute = paths.includes(path) ? ` data-path="${path}"` : '';
  return template
    .replace('<!--head-->', () => head + title)
    .replace('<div id="root">', () => `<div id="root"${attribute}>${markup.replace(title, '')}`);
}
