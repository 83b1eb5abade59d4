'use client';

import { createSpark } from './builtin.js';

// A module of its own, so that a bundler drops it from an app that makes its own instance.
const spark = createSpark();

type Made = typeof spark;

/** A bundler keeps every name of a destructuring, but drops a pure call whose result is unused. */
const member = <Name extends keyof Made>(name: Name): Made[Name] => spark[name];

export const SparkScroll = /* @__PURE__ */ member('SparkScroll');
export const SparkProxy = /* @__PURE__ */ member('SparkProxy');
export const sparkScrollFactory = /* @__PURE__ */ member('sparkScrollFactory');
export const sparkProxyFactory = /* @__PURE__ */ member('sparkProxyFactory');
export const useSparkScroll = /* @__PURE__ */ member('useSparkScroll');
export const invalidate = /* @__PURE__ */ member('invalidate');
export const update = /* @__PURE__ */ member('update');
export const enableInvalidationInterval = /* @__PURE__ */ member('enableInvalidationInterval');
export const disableInvalidationInterval = /* @__PURE__ */ member('disableInvalidationInterval');
