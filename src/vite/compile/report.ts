import { relative } from 'node:path';
import type { Rollup } from 'vite';
import { fileOf } from '../source/parse.js';
import type { CompiledModule, Finding } from './compile-module.js';

const WITH_COMPILER = /\/src\/css\/with-compiler\.[jt]s$/;

const UNTRACED: Finding = {
  subject: 'An import',
  needs: 'compiler',
  reason: 'it reaches /css by an alias, by a path, or as an entry of the build, as an Astro island does',
};

const ADVICE =
  'To do without the compiler, write each timeline and its options as literals or as a `const` of the same file. One element that needs it brings all of it.';

/** The findings of the modules that are in a bundle, by id. The compiler is never there without one that says why. */
export function findingsIn(
  bundle: Rollup.OutputBundle,
  compiled: Map<string, CompiledModule>,
): Map<string, Finding[]> {
  const modules = Object.values(bundle).flatMap((file) =>
    file.type === 'chunk' ? Object.entries(file.modules) : [],
  );
  const findings = new Map(modules.map(([id]) => [id, compiled.get(id)?.findings ?? []]));
  const [compilerId] =
    modules.find(([id, { renderedLength }]) => renderedLength && WITH_COMPILER.test(id)) ?? [];
  const isExplained = [...findings.values()].flat().some(({ needs }) => needs === 'compiler');
  if (compilerId && !isExplained) findings.set(compilerId, [UNTRACED]);
  return findings;
}

/** One line for each finding, which starts with a place that terminals and editors can open. */
export function reportOf(byModule: Map<string, Finding[]>, root: string): string | undefined {
  const lines = [...byModule.keys()].sort().flatMap((id) =>
    byModule.get(id)!.map(({ line, subject, needs, reason }) => {
      const place = relative(root, fileOf(id)).replaceAll('\\', '/') + (line ? `:${line}` : '');
      return `  ${place}  ${subject} needs the ${needs}, because ${reason}.`;
    }),
  );
  if (!lines.length) return;
  const advice = [...byModule.values()].flat().some(({ needs }) => needs === 'compiler') ? [ADVICE] : [];
  // A framework may load one file under several ids.
  return ['These uses of /css need more script in the browser:', ...new Set(lines), ...advice].join('\n');
}
