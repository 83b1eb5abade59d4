'use client';

import { forwardRef } from 'react';
import { clientComponent, renderClientPin } from '../css/client.js';
import type { SparkPin as MainPin } from '../react/spark-pin.js';
import type { Spark } from '../react/types.js';
import { withTags } from '../react/with-tags.js';

export const SparkScroll: Spark['SparkScroll'] = /* @__PURE__ */ withTags(clientComponent);
export const SparkProxy: Spark['SparkProxy'] = /* @__PURE__ */ withTags(clientComponent);
export const SparkPin: typeof MainPin = /* @__PURE__ */ forwardRef(renderClientPin);

export type { SparkPinProps } from '../react/spark-pin.js';
export type { Keyframe, SparkProxyProps, SparkScrollProps, Timeline } from '../react/types.js';
export type { SparkOptions } from '../timeline/options.js';
