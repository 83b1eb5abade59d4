'use client';

import { forwardRef } from 'react';
import { clientText } from '../css/client-text.js';
import { clientComponent, renderClientPin } from '../css/client.js';
import type { PinComponent } from '../react/pin-box.js';
import type { Spark } from '../react/types.js';
import { withTags } from '../react/with-tags.js';

export const SparkScroll: Spark['SparkScroll'] = /* @__PURE__ */ withTags(clientComponent);
export const SparkText: Spark['SparkText'] = /* @__PURE__ */ withTags(clientText);
export const SparkProxy: Spark['SparkProxy'] = /* @__PURE__ */ withTags(clientComponent);
export const SparkPin: PinComponent = /* @__PURE__ */ forwardRef(renderClientPin);

export type { SparkPinProps } from '../react/pin-props.js';
export type {
  Keyframe,
  SparkProxyProps,
  SparkScrollProps,
  SparkTextProps,
  Timeline,
} from '../react/types.js';
export type { SparkOptions } from '../timeline/options.js';
