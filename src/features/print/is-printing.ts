import type { Frame } from '../../core/loop/frame.js';

const printed = new WeakSet<Frame>();

export const markAsPrinting = (frame: Frame): void => void printed.add(frame);

/** Whether a frame draws for paper. */
export const isPrinting = (frame: Frame): boolean => printed.has(frame);
