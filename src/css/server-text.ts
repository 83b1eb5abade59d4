import type { ReactElement } from 'react';
import type { Spark } from '../react/types.js';
import { withTags } from '../react/with-tags.js';
import { GuardedText } from './guarded-text.js';
import { renderOnServer } from './server.js';
import { serverTextMarkup, type TextProps } from './text-markup.js';

const serverText =
  (tag: string) =>
  (written: TextProps): ReactElement => {
    const [props, by] = serverTextMarkup(tag, written);
    return renderOnServer(tag, props, GuardedText, by);
  };

export const SparkText: Spark['SparkText'] = /* @__PURE__ */ withTags(serverText);
