'use client';

import { pinWith, type PinComponent } from '../react/pin-box.js';
import { drivePin } from '../ready-made/drive-pin.js';

/** Holds its children still for a stretch of scrolling. It is their default proxy, and that stretch their default range. */
export const SparkPin: PinComponent = /* @__PURE__ */ pinWith(drivePin);
