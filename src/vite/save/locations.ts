import { createHash } from 'node:crypto';
import { relative } from 'node:path';
import type { ESTree } from 'vite';
import { elementAt } from '../source/elements.js';
import type { SourceModule } from '../source/module.js';

/** A module that the server has served, with the elements that can be saved. */
export interface ServedModule extends SourceModule {
  file: string;
  /** The file's path from the app's root. */
  name: string;
  /** By location: the file's name, the element's number in it, and a hash of the file. */
  elements: Map<string, ESTree.JSXOpeningElement>;
}

const ENTRIES = ['spark-scroll-react', 'spark-scroll-react/css'];
const COMPONENTS = ['SparkScroll', 'SparkText'];

export const pathFrom = (root: string, file: string): string => relative(root, file).replaceAll('\\', '/');

/** The file's name in a location. */
export const nameIn = (location: string): string => location.split(':').slice(0, -2).join(':');

export function locateElements(module: SourceModule, file: string, root: string): ServedModule {
  const name = pathFrom(root, file);
  const version = createHash('sha256').update(module.code).digest('hex').slice(0, 12);
  const elements = module.tree.nodes
    .flatMap((node) => elementAt(node, module) ?? [])
    .filter(({ component }) => ENTRIES.includes(component.source) && COMPONENTS.includes(component.name))
    .filter(({ node }) => node.attributes.length)
    .map(({ node }, index) => [`${name}:${index}:${version}`, node] as const);
  return { ...module, file, name, elements: new Map(elements) };
}
