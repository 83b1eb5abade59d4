'use client';

import { PinBox } from './pin-box.js';

export type { SparkPinProps } from './pin-box.js';

/** Holds its children still for a stretch of scrolling. It is their default proxy, and that stretch their default range. */
export const SparkPin: typeof PinBox = PinBox;
