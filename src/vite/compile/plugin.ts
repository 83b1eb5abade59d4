import type { Plugin } from 'vite';
import { hash } from '../../css/compile/text.js';
import { readModule } from '../source/module.js';
import { compileModule, type CompiledModule, type Finding } from './compile-module.js';
import { COMPILING, CSS_ENTRY } from './names.js';
import { findingsIn, reportOf } from './report.js';

// No source is rewritten. A module's import of `/css` resolves to a module of ours, which adds that module's sheets.
// If all its elements are constant, ours also has the components without the compiler.

const VIRTUAL = '\0spark-scroll:';

const UNREAD: Finding = {
  subject: 'Its import',
  needs: 'compiler',
  reason: 'the plugin reads only JavaScript and TypeScript',
};

const quote = JSON.stringify;

export function compilePlugin(isStrict: boolean): Plugin {
  const compiled = new Map<string, CompiledModule>();
  /** The code of our modules. Each is named after its content, so modules that share a sheet ship it once. */
  const virtualModules = new Map<string, string>();

  function addModule(code: string): string {
    const id = VIRTUAL + hash(code);
    virtualModules.set(id, code);
    return id;
  }

  function standInFor({ sheets, findings }: CompiledModule, entry: string, precompiled: string): string {
    const sheetModules = [...sheets].map(([key, sheet]) =>
      addModule(
        `import { addPrecompiled } from ${quote(precompiled)};\naddPrecompiled(${quote(key)}, ${quote(sheet)});`,
      ),
    );
    const needsCompiler = findings.some(({ needs }) => needs === 'compiler');
    return addModule(
      [
        ...sheetModules.map((id) => `import ${quote(id)};`),
        `export * from ${quote(entry)};`,
        ...(needsCompiler ? [] : [`export { ${COMPILING.join(', ')} } from ${quote(precompiled)};`]),
      ].join('\n'),
    );
  }

  return {
    name: 'spark-scroll:compile',
    apply: 'build',
    // A server has the compiler at no cost to visitors, and gets the same sheets from it.
    applyToEnvironment: ({ config }) => config.consumer === 'client',

    transform: {
      // Before JSX, types and React Compiler are compiled away.
      order: 'pre',
      async handler(code, id) {
        compiled.delete(id);
        const module = code.includes(CSS_ENTRY) && !id.startsWith('\0') && (await readModule(this, code, id));
        if (module) compiled.set(id, compileModule(module));
      },
    },

    resolveId: {
      order: 'pre',
      filter: { id: /spark-scroll/ },
      async handler(source, importer, options) {
        if (virtualModules.has(source)) return { id: source, moduleSideEffects: true };
        if (source !== CSS_ENTRY || !importer) return;
        const entry = await this.resolve(source, importer, options);
        if (!entry || entry.external) return entry;
        const module = compiled.get(importer) ?? { sheets: new Map(), findings: [UNREAD] };
        compiled.set(importer, module);
        const precompiled = await this.resolve('./css-precompiled.js', entry.id);
        if (!precompiled) return entry;
        return { id: standInFor(module, entry.id, precompiled.id), moduleSideEffects: true };
      },
    },

    load: { filter: { id: /spark-scroll/ }, handler: (id) => virtualModules.get(id) },

    generateBundle(_, bundle) {
      const report = reportOf(findingsIn(bundle, compiled), this.environment.config.root);
      if (report && isStrict) this.error(`${report}\nThe option \`strict\` allows none.`);
      else if (report) this.warn(report);
    },
  };
}
