import { createRequire } from 'node:module';
import { join } from 'node:path';
import MagicString from 'magic-string';
import type { Plugin } from 'vite';
import { SOURCE_ATTRIBUTE } from '../../source-edit/save.js';
import { readModule, type SourceModule } from '../source/module.js';
import { fileOf } from '../source/parse.js';
import { locateElements, type ServedModule } from './locations.js';
import { SAVE_EVENT, SAVED_EVENT, type SavedMessage } from './protocol.js';
import { save } from './save.js';

const PACKAGE = 'spark-scroll-react';
const CLIENT = 'virtual:spark-scroll/save';
const CLIENT_ID = `\0${CLIENT}`;

const quote = JSON.stringify;

const importsPackage = ({ tree }: SourceModule): boolean =>
  tree.nodes.some(
    (node) =>
      (node.type === 'ImportDeclaration' || node.type === 'ImportExpression') &&
      node.source.type === 'Literal' &&
      String(node.source.value).split('/')[0] === PACKAGE,
  );

/** The ES module build of the client, also when Node has loaded the plugin as CommonJS. */
function clientFileFor(importer: string): string | undefined {
  try {
    const manifest = createRequire(importer).resolve(`${PACKAGE}/package.json`);
    return join(manifest, '../dist/esm/src/entries/vite-client.js');
  } catch {
    // The module reaches the package by an alias. It has to work all the same, and another may bring Save.
  }
}

export function savePlugin(): Plugin {
  const served = new Map<string, ServedModule>();
  let clientFile: string | undefined;

  return {
    name: 'spark-scroll:save',
    enforce: 'pre',
    // Vitest runs on a development server, and an app's snapshots must not get our attribute.
    apply: (_, { command, mode }) => command === 'serve' && mode !== 'test',

    configureServer({ environments, config }) {
      environments.client.hot.on(SAVE_EVENT, (message: { id?: unknown } | undefined, page) => {
        page.send(SAVED_EVENT, {
          id: message?.id,
          result: save(message, served, config.root),
        } satisfies SavedMessage);
      });
    },

    // On the server too, or hydration would find the attribute missing.
    transform: {
      order: 'pre',
      async handler(code, id) {
        if (!code.includes(PACKAGE) || /^\0|\/node_modules\//.test(id)) return;
        const source = await readModule(this, code, id);
        if (!source || !importsPackage(source)) return;
        const { root, consumer } = this.environment.config;
        const module = locateElements(source, fileOf(id), root);
        served.set(module.name, module);

        const output = new MagicString(code);
        for (const [location, { attributes }] of module.elements)
          output.appendLeft(attributes.at(-1)!.end, ` ${SOURCE_ATTRIBUTE}={${quote(location)}}`);
        clientFile ??= clientFileFor(module.file);
        if (consumer === 'client' && clientFile) output.append(`\nimport ${quote(CLIENT)};\n`);
        return { code: output.toString(), map: output.generateMap({ hires: 'boundary' }) };
      },
    },

    resolveId: (source) => (source === CLIENT ? CLIENT_ID : undefined),
    load(id) {
      if (id !== CLIENT_ID) return;
      return `import { connectSave } from ${quote(clientFile)};\nif (import.meta.hot) connectSave(import.meta.hot);`;
    },
  };
}
