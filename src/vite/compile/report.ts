import { relative } from 'node:path';
import { fileOf } from '../source/parse.js';
import type { Finding } from './compile-module.js';

/** One line for each finding, which starts with a place that terminals and editors can open. */
export function reportOf(byModule: Map<string, Finding[]>, root: string): string | undefined {
  const lines = [...byModule.keys()].sort().flatMap((id) =>
    byModule.get(id)!.map(({ line, subject, needs, reason }) => {
      const place = relative(root, fileOf(id)).replaceAll('\\', '/') + (line ? `:${line}` : '');
      return `  ${place}  ${subject} needs the ${needs}, because ${reason}.`;
    }),
  );
  // A framework may load one file under several ids.
  if (lines.length)
    return ['These uses of /css need more script in the browser:', ...new Set(lines)].join('\n');
}
