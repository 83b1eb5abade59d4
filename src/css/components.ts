import { forwardRef } from 'react';
import type { PinComponent } from '../react/pin-box.js';
import type { Spark } from '../react/types.js';
import { withTags } from '../react/with-tags.js';
import { clientText } from './client-text.js';
import { clientComponent, renderClientPin } from './client.js';

// These import no compiler. `with-compiler.ts` adds it.

export const SparkScroll: Spark['SparkScroll'] = /* @__PURE__ */ withTags(clientComponent);
export const SparkText: Spark['SparkText'] = /* @__PURE__ */ withTags(clientText);
export const SparkProxy: Spark['SparkProxy'] = /* @__PURE__ */ withTags(clientComponent);
export const SparkPin: PinComponent = /* @__PURE__ */ forwardRef(renderClientPin);
