import { join } from 'node:path';
import { normalizePath, type Plugin } from 'vite';
import { root } from '../../scripts/run.mjs';
import { addressOf, manualFiles } from './addresses.js';
import { chapters, guideExamples, inSections, installSteps, sectionsOf } from './contents.js';
import { readDoc } from './markdown.js';

const PREFIX = 'virtual:manual';

const json = JSON.stringify;
const importer = (id: string): string => `() => import(${json(id)})`;
const docId = (file: string): string => `${PREFIX}/${file.replace(/\.md$/, '')}`;
const exampleId = (number: number): string => `${PREFIX}/example-${number}.tsx`;

/** The source of the modules that manual/virtual.d.ts declares, and of those that they import. */
function sourceOf(id: string): string | undefined {
  const files = manualFiles();
  if (id === PREFIX) {
    return `
      export const chapters = ${json(chapters())};
      export const docs = { ${files.map((file) => `${json(addressOf(file))}: ${importer(docId(file))}`)} };
      export const install = ${json(installSteps())};`;
  }
  if (id === `${PREFIX}/sections`) return `export default ${json(files.flatMap(sectionsOf))}`;
  if (id === `${PREFIX}/examples`) {
    return `export default [${guideExamples().map((_, number) => importer(exampleId(number)))}]`;
  }
  const file = files.find((file) => id === docId(file));
  if (file) return `export default JSON.parse(${json(json({ ...readDoc(file), tree: inSections(file) }))})`;
  return guideExamples().find((_, number) => id === exampleId(number));
}

/** Gives the site the README and docs/ as modules. */
export function manualPlugin(): Plugin {
  return {
    name: 'manual',
    // Without the usual \0 before the id, so that Vite compiles the examples' JSX.
    resolveId: (id) => (id.startsWith(PREFIX) ? id : undefined),
    load: (id) => (id.startsWith(PREFIX) ? sourceOf(id) : undefined),
    configureServer({ watcher, environments, ws }) {
      watcher.add(['docs', 'README.md', 'CONTRIBUTING.md'].map((path) => normalizePath(join(root, path))));
      watcher.on('all', (_, file) => {
        if (!file.endsWith('.md')) return;
        for (const { moduleGraph } of Object.values(environments)) {
          for (const [id, module] of moduleGraph.idToModuleMap) {
            if (id.startsWith(PREFIX)) moduleGraph.invalidateModule(module);
          }
        }
        ws.send({ type: 'full-reload' });
      });
    },
  };
}
