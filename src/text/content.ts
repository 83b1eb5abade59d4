import type { ElementType, ReactNode } from 'react';
import { isObject } from '../keyframes/values.js';
import { parseHtml } from './parse-html.js';

/** The prop at fault, and what is wrong with it. */
export interface Problem {
  key: string;
  problem: string;
}

/** What a host is given to show. */
export interface Given {
  children?: ReactNode;
  /** The `__html` of `dangerouslySetInnerHTML`. */
  html?: unknown;
}

/** Hosts in which a `<span>` shows nothing, or is an error. */
const HOLDS_NO_SPANS = /^(svg|g|text|tspan|textPath|title|option|select|textarea|input|img|br|hr)$/;

const whole = (key: string, reason: string): Problem => ({
  key,
  problem: `${reason}, so the text is not split. It is animated whole.`,
});

/** The children to split, or the reason why the host has to be animated whole. */
export function contentOf(type: ElementType, { children, html }: Given): { children: ReactNode } | Problem {
  const tag = typeof type === 'string' ? type : '';
  if (HOLDS_NO_SPANS.test(tag)) return whole('children', `<${tag}> cannot hold pieces`);
  if (typeof children === 'function') return whole('children', 'is a function');
  if (html === undefined || html === null) return { children };
  // Trusted Types give an object, whose text is the markup.
  const parsed = parseHtml(String(html as string), tag);
  return 'refused' in parsed ? whole('dangerouslySetInnerHTML', `has "${parsed.refused}"`) : parsed;
}

/** A text's timeline, for a host that is animated whole. */
export function withoutStagger(timeline: unknown): unknown {
  if (!isObject(timeline)) return timeline;
  try {
    const entries = Object.entries(timeline).filter(([key]) => key !== 'stagger');
    return Object.fromEntries(
      entries.map(([key, value]) => [key, key.startsWith('@media') ? withoutStagger(value) : value]),
    );
  } catch {
    // A getter has thrown. The engine reports that.
    return timeline;
  }
}
