import { createContext } from 'react';
import type { ElementSource } from '../timeline/options.js';

/** Holds a ref to the outer element of the nearest `SparkPin`. */
export const PinContext = /* @__PURE__ */ createContext<ElementSource>(null);
