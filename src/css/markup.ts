import { createElement, version, type ElementType, type ReactElement } from 'react';
import type { Task } from './browser/task.js';
import type { Obstacles, Sheet } from './compile/compiled.js';
import { DRAWN } from './browser/names.js';
import { PROXY, STAGGERED } from './compile/names.js';
import type { TimelineProps } from './compile/timeline-props.js';
import type { SheetSource } from './sheet-source.js';

export interface SparkProps extends TimelineProps {
  proxyId?: string;
  component?: ElementType;
  [passed: string]: unknown;
}

/** What to render for an element, on the server or in the browser. */
export interface Markup {
  type: ElementType;
  props: Record<string, unknown>;
  styles: ReactElement[];
  /** Undefined when there is no timeline to draw. */
  task: Task | undefined;
}

/** React 18 would leave a `<style>` where it is rendered, between the page's own elements. */
export const canHoist = (): boolean => parseInt(version) >= 19;

/** React hoists nothing from inside an `<svg>`, and a shape has no box for a view timeline. */
export const SHAPES =
  /^(g|path|circle|ellipse|rect|line|polyline|polygon|text|tspan|use|image|stop|mask|pattern)$|[A-Z]/;

const IN_SVG: Obstacles = { free: 'it is inside an SVG', pinned: 'it is inside an SVG' };

/** React moves it to the head, and keeps one for each `href`. */
export const hoisted = ({ id, css }: Sheet, kind: string, nonce: unknown): ReactElement =>
  createElement('style', { key: kind, href: `spark-${kind}-${id}`, precedence: 'spark', nonce }, css);

const reported = /* @__PURE__ */ new WeakSet<Sheet>();

/** In a browser the engine reports mistakes. But a server's HTML may get no script, as in Astro with no directive. */
function reportOnServer(type: ElementType, sheet: Sheet): void {
  if (typeof document !== 'undefined' || reported.has(sheet)) return;
  reported.add(sheet);
  const name = typeof type === 'string' ? type : 'component';
  for (const mistake of sheet.mistakes ?? []) console.error(Error(`spark-scroll: <${name}> ${mistake}`));
}

/** A getter in a timeline may throw. The engine reports that, and draws the rest. */
function sheetFor(
  source: SheetSource,
  timelineProps: TimelineProps,
  proxyId: string | undefined,
): Sheet | undefined {
  try {
    return source.timelineSheet(timelineProps, proxyId);
  } catch (error) {
    if (typeof document === 'undefined') console.error(error);
    return { id: '', css: '' };
  }
}

export function markupOf(source: SheetSource, tag: ElementType, written: SparkProps, by?: string): Markup {
  const { timeline, spark, proxy, callback, proxyId, component, nonce, ...props } = written;
  const type = component ?? tag;
  const isShape = typeof type === 'string' && SHAPES.test(type);
  const timelineProps: TimelineProps = { timeline, spark, proxy, callback, ...(by && { by }) };
  const sheet = sheetFor(source, timelineProps, proxyId && String(proxyId));
  if (sheet) reportOnServer(type, sheet);
  const styles: ReactElement[] = [];
  const mayStyle = canHoist() && !isShape;
  const add = (attribute: string, kind: string, added: Sheet): void => {
    if (mayStyle) styles.push(hoisted(added, kind, nonce));
    props[attribute] = added.id;
  };
  if (sheet?.css && mayStyle) add(DRAWN, 'timeline', sheet);
  if (sheet?.isStaggered && mayStyle) props[STAGGERED] = '';
  const asProxy = proxyId && source.proxySheet(String(proxyId));
  if (asProxy) add(PROXY, 'proxy', asProxy);

  const task: Task | undefined = sheet && {
    ...timelineProps,
    selectorGroups: sheet.selectorGroups,
    ...(by && { nonce: nonce as string | undefined }),
  };
  const obstacles = isShape ? IN_SVG : sheet?.obstacles;
  if (task && (obstacles?.free || obstacles?.pinned)) task.obstacles = obstacles;
  return { type, props, styles, task };
}
