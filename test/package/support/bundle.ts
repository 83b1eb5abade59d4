import { build } from 'esbuild';
import { gzipSync } from 'node:zlib';
import manifest from '../../../package.json' with { type: 'json' };
import { root } from '../../../scripts/run.mjs';

/** What `import()` reaches goes into another file, which a page loads only if it needs it. */
const leaveLazy = {
  name: 'leave-lazy',
  setup: ({ onResolve }) =>
    onResolve({ filter: /^\./ }, ({ kind }) => (kind === 'dynamic-import' ? { external: true } : null)),
};

/** What an app's bundler makes of this source and the built package: minified, and without the peers. */
export async function bundle(contents: string, mode = 'production') {
  const { outputFiles, metafile, warnings } = await build({
    stdin: { contents, resolveDir: root },
    absWorkingDir: root,
    // The repository's tsconfig.json would send the package's name to the source.
    tsconfigRaw: {},
    bundle: true,
    minify: true,
    format: 'esm',
    target: 'es2022',
    external: Object.keys(manifest.peerDependencies),
    define: { 'process.env.NODE_ENV': JSON.stringify(mode) },
    plugins: [leaveLazy],
    write: false,
    metafile: true,
  });
  const code = outputFiles[0].text;
  const [{ inputs, imports }] = Object.values(metafile.outputs);
  return {
    code,
    warnings: warnings.map(({ text }) => text),
    gzipped: gzipSync(code, { level: 9 }).length,
    modules: Object.keys(inputs).filter((file) => inputs[file].bytesInOutput > 0 && file !== '<stdin>'),
    /** How much of the minified code a module makes up. */
    bytesOf: (file: string) => inputs[file].bytesInOutput,
    peers: [...new Set(imports.map(({ path }) => path.split('/')[0]))].sort(),
  };
}
