import type { Sheet } from './compile/compiled.js';
import type { Drawing } from './compile/drawing.js';

/** Where an element gets its style sheets: from the compiler, or from what the Vite plugin has compiled. */
export interface SheetSource {
  /** Undefined when there is nothing to do. */
  timelineSheet(drawing: Drawing, proxyId: string | undefined): Sheet | undefined;
  proxySheet(proxyId: string): Sheet | undefined;
}
