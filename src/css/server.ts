import { createElement, Fragment, type ElementType, type ReactElement } from 'react';
import { forClient } from '../react/for-client.js';
import type { Spark } from '../react/types.js';
import { withTags } from '../react/with-tags.js';
import { Guarded } from './browser/guard.js';
import { DRAWN } from './browser/names.js';
import { compiler } from './compiler.js';
import { markupOf, type SparkProps } from './markup.js';

// The components for Server Components. They compile on the server, so the browser gets no compiler.
// The text and the pin have files of their own, so that only a page that imports one loads its script.

export function renderOnServer(
  tag: string,
  written: SparkProps,
  guarded: ElementType = Guarded,
  by?: string,
): ReactElement {
  const markup = markupOf(compiler, tag as ElementType, written, by);
  const [type, sent] = forClient(markup.type, markup.props);
  const props = { ...sent, [DRAWN]: markup.props[DRAWN] };
  // Also with no task: a later render may bring one, and must not remount the element.
  return createElement(
    Fragment,
    null,
    markup.styles,
    createElement(guarded, { type, props, task: markup.task }),
  );
}

const serverComponent =
  (tag: string) =>
  (written: SparkProps): ReactElement =>
    renderOnServer(tag, written);

export const SparkScroll: Spark['SparkScroll'] = /* @__PURE__ */ withTags(serverComponent);
export const SparkProxy: Spark['SparkProxy'] = /* @__PURE__ */ withTags(serverComponent);
