import { resolverOf, type Resolver } from './bindings.js';
import { parseModule, type ParserHost } from './parse.js';
import { treeOf, type Tree } from './tree.js';

/** One file of the app, as it is written. */
export interface SourceModule {
  code: string;
  tree: Tree;
  resolve: Resolver;
}

/** Undefined for what cannot be parsed. */
export async function readModule(
  host: ParserHost,
  code: string,
  id: string,
): Promise<SourceModule | undefined> {
  const program = await parseModule(host, code, id);
  if (!program) return;
  const tree = treeOf(program);
  return { code, tree, resolve: resolverOf(tree) };
}
