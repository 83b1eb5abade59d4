import type { ElementType } from 'react';
import { SparkText as ClientText } from '../entries/ready-made-text.js';
import type { Spark } from '../react/types.js';
import { withTags } from '../react/with-tags.js';
import { SPARK_PROPS, wrapClient } from './wrap-client.js';

const TEXT_PROPS = [...SPARK_PROPS, 'by', 'mask', 'nonce', 'children'];

export const SparkText: Spark['SparkText'] = /* @__PURE__ */ withTags((tag) =>
  wrapClient(ClientText, TEXT_PROPS)(tag as ElementType),
);
