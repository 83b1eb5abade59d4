// What the Vite plugin gives a module in place of `/css`: the same components, without the compiler.

export { SparkProxy, SparkScroll, SparkText } from '../css/components.js';
export { addPrecompiled } from '../css/precompiled.js';
