import type { ESTree } from 'vite';

type Language = 'jsx' | 'ts' | 'tsx';

/** What is used of the context of a plugin's hook. */
export interface ParserHost {
  meta: object;
  parse(code: string, options: { lang: Language }): ESTree.Program;
}

/** A module's id without its query, which frameworks add to tell several views of one file apart. */
export const fileOf = (id: string): string => id.split('?')[0]!;

/** Undefined for a file that is no script, such as MDX or an Astro page. */
function languageOf(id: string): Language | undefined {
  const file = fileOf(id);
  if (/\.(jsx|[cm]?js)$/.test(file)) return 'jsx';
  if (/\.[cm]?ts$/.test(file)) return 'ts';
  if (file.endsWith('.tsx')) return 'tsx';
}

async function loadBabel(): Promise<typeof import('@babel/parser')> {
  try {
    return await import('@babel/parser');
  } catch (cause) {
    throw new Error('spark-scroll: before Vite 8, the plugin needs @babel/parser. Install it.', { cause });
  }
}

/** Before version 8, Vite's parser reads no TypeScript. React's plugins for those versions bring Babel's. */
async function parserOf(host: ParserHost, lang: Language): Promise<(code: string) => ESTree.Program> {
  if ('rolldownVersion' in host.meta) return (code) => host.parse(code, { lang });
  const { parse } = await loadBabel();
  const syntax = ({ jsx: ['jsx'], ts: ['typescript'], tsx: ['jsx', 'typescript'] } as const)[lang];
  return (code) =>
    parse(code, { sourceType: 'module', attachComment: false, plugins: ['estree', 'decorators', ...syntax] })
      .program as unknown as ESTree.Program;
}

/** Undefined if it is no script or has a syntax error, which is for Vite to report. */
export async function parseModule(
  host: ParserHost,
  code: string,
  id: string,
): Promise<ESTree.Program | undefined> {
  const language = languageOf(id);
  const parse = language && (await parserOf(host, language));
  try {
    return parse?.(code);
  } catch {
    return undefined;
  }
}
