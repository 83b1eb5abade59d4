import type { Sheet } from './compile/compiled.js';
import type { TimelineProps } from './compile/timeline-props.js';

/** Where an element gets its style sheets: from the compiler, or from what the Vite plugin has compiled. */
export interface SheetSource {
  /** Undefined when there is nothing to do. */
  timelineSheet(timelineProps: TimelineProps, proxyId: string | undefined): Sheet | undefined;
  proxySheet(proxyId: string): Sheet | undefined;
}
