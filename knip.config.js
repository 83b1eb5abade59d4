import { cssServerEntry, entries, serverEntry, viteBrowserEntries, viteEntry } from './scripts/entries.mjs';

/** @type {import('knip').KnipConfig} */
export default {
  // A type that an exported signature names has to be exported, or the declarations could not be written.
  ignoreExportsUsedInFile: { interface: true, type: true },
  workspaces: {
    '.': {
      entry: [
        ...Object.values(entries),
        serverEntry,
        cssServerEntry,
        viteEntry,
        ...viteBrowserEntries,
        'test/types/*.tsx',
        'test/differential/record.ts',
        'examples/{main.tsx,render.tsx,manual/example.tsx,media/make.mjs}',
      ],
      // Apps that the tests build with other tools, and with dependencies of their own.
      project: ['**/*.{ts,tsx,mjs}', '!test/{next,frameworks,package/app}/**'],
      // These run by `npx` in a test, and by hand.
      ignoreDependencies: ['@arethetypeswrong/cli'],
      ignoreBinaries: ['ffmpeg'],
      // Vite resolves the scripts of the site's HTML from `examples`.
      ignoreUnresolved: ['/main.tsx', '/manual/example.tsx'],
      vite: { config: 'examples/vite.config.mjs' },
      vitest: {
        config: ['vitest.config.mjs', 'test/{differential,engines,peers,production}/vitest.config.mjs'],
      },
    },
    bench: {
      entry: [
        'main.mjs',
        '{first-visit,play,subjects,text,timed,values}/*',
        'page/{boxes,cards,reveals,words}.*',
      ],
    },
  },
};
