import { createElement, type ElementType, type ReactElement } from 'react';
import { forClient } from '../react/for-client.js';

/** The props that `SparkScroll` and `SparkProxy` take for themselves. */
export const SPARK_PROPS = ['timeline', 'spark', 'proxy', 'proxyId', 'callback'];

/**
 * On the server, every export of a client module is an opaque reference, which cannot be dotted into.
 * So `SparkScroll.h1` is a Server Component that renders the client's `<SparkScroll component="h1">`.
 * `ownProps` go to `client`, and the others to the tag or component.
 */
export const wrapClient =
  (client: ElementType, ownProps: string[]) =>
  (tag: ElementType) =>
  ({ component = tag, ...props }: { component?: ElementType }): ReactElement => {
    const part = (isOwn: boolean): Record<string, unknown> =>
      Object.fromEntries(Object.entries(props).filter(([name]) => ownProps.includes(name) === isOwn));
    const [type, passed] = forClient(component, part(false));
    return createElement(client, { ...passed, ...part(true), component: type });
  };
