// npm run site -- [--out FOLDER] [--base /PATH/]
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { parseArgs } from 'node:util';
import { install } from './install.mjs';
import { root } from './run.mjs';

const { values } = parseArgs({ options: { out: { type: 'string' }, base: { type: 'string' } } });
if (values.base && !/^\/([^/]+\/)*$/.test(values.base)) {
  throw new Error(`--base is "${values.base}". Give a path with a slash at each end, such as /spark/.`);
}
const outDir = resolve(root, values.out ?? 'site/dist');

install();
const { build } = await import('vite');

/**
 * Builds examples/render.tsx for Node, and imports it.
 * @returns {Promise<typeof import('../examples/render.js')>}
 */
async function buildRenderer() {
  // Here, so that it finds the packages that it imports.
  const folder = mkdtempSync(join(root, 'node_modules/.site-'));
  process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
  await build({
    root: join(root, 'examples'),
    logLevel: 'warn',
    build: {
      ssr: 'render.tsx',
      outDir: folder,
      emptyOutDir: false,
      rolldownOptions: { output: { entryFileNames: '[name].mjs', chunkFileNames: '[name]-[hash].mjs' } },
    },
  });
  return import(pathToFileURL(join(folder, 'render.mjs')).href);
}

// A folder that the user names may hold other files, so only the default one is emptied.
await build({ root: join(root, 'examples'), logLevel: 'warn', build: { outDir, emptyOutDir: !values.out } });
const { paths, renderPage } = await buildRenderer();
const template = readFileSync(join(outDir, 'index.html'), 'utf8');

for (const path of paths) {
  const toRoot = path ? '../'.repeat(path.split('/').length) : './';
  mkdirSync(join(outDir, path), { recursive: true });
  writeFileSync(join(outDir, path, 'index.html'), await renderPage(template, path, values.base ?? toRoot));
}
// A host shows this at any depth, so it cannot have a relative base.
writeFileSync(join(outDir, '404.html'), await renderPage(template, '404', values.base ?? '/'));
console.log(`Wrote ${paths.length} pages to ${outDir}`);
