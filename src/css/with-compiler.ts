import type { Spark } from '../react/types.js';
import { compiler } from './compiler.js';
import * as components from './components.js';
import { setCompiler } from './precompiled.js';

/**
 * Returns the very same component, so that React sees one type whether or not the Vite plugin has compiled a module.
 * The calls are marked as pure, so a bundle has the compiler only if it uses one of their results.
 */
function withCompiler<Component>(component: Component): Component {
  setCompiler(compiler);
  return component;
}

export const SparkScroll: Spark['SparkScroll'] = /* @__PURE__ */ withCompiler(components.SparkScroll);
export const SparkText: Spark['SparkText'] = /* @__PURE__ */ withCompiler(components.SparkText);
export const SparkProxy: Spark['SparkProxy'] = /* @__PURE__ */ withCompiler(components.SparkProxy);
