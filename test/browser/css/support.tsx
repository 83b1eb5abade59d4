import { version, type ReactNode } from 'react';
import { renderToString } from 'react-dom/server';
import { beforeEach, onTestFinished, vi } from 'vitest';
import { byId, frames, opacityOf, until } from '../../support/frames.js';

export const HOISTS = parseInt(version) >= 19;

/** Whether a sheet can follow the scroll here. Where it cannot, the engine has to give the same numbers. */
export const COMPILES = HOISTS && CSS.supports('animation-timeline', 'view()');

/** With no script, WebKit gives a frozen element only its opacity back. */
export const SEES_FROZEN = !CSS.supports('background', '-webkit-named-image(i)');

export const TRIGGERS = HOISTS && CSS.supports('animation-trigger', '--name play-once');

/** Shows server HTML that no script has hydrated. */
export async function showHtml(ui: ReactNode) {
  const holder = document.body.appendChild(document.createElement('div'));
  onTestFinished(() => holder.remove());
  holder.innerHTML = renderToString(ui);
  await frames(3);
  return holder;
}

/** Collects the opacity of each frame from now on, less repeats. A ResizeObserver runs last, so it reads what is painted. */
export function watchOpacity(id = 'box') {
  const seen: number[] = [];
  const probe = document.body.appendChild(document.createElement('div'));
  const observer = new ResizeObserver(() => {
    if (!byId(id)) return;
    const value = Math.round(opacityOf(byId(id)) * 100) / 100;
    if (value !== seen.at(-1)) seen.push(value);
  });
  observer.observe(probe);
  probe.style.cssText = 'position:fixed;height:1px';
  probe.animate({ width: ['0px', '100000px'] }, 60_000);
  onTestFinished(() => {
    observer.disconnect();
    probe.remove();
  });
  return seen;
}

export const byEngine = (id = 'box') => byId(id).hasAttribute('data-spark-off');

/** Waits for the engine to take an element over. The first import can take a while. */
export async function handedOver(id = 'box') {
  await vi.waitUntil(() => byEngine(id), { timeout: 20_000 });
  await frames();
}

/** Waits until every element has been checked, and those that need the engine have it. */
export async function settled() {
  await import('../../../src/css/engine/engine.js');
  const count = () => document.querySelectorAll('[data-spark-off]').length;
  let [last, steady] = [-1, 0];
  await until(() => {
    steady = count() === last ? steady + 1 : 0;
    last = count();
    return steady > 5;
  });
}

/** Collects what development builds say of why the engine was needed. */
export function collectReasons() {
  const reasons: string[] = [];
  beforeEach(() => {
    reasons.length = 0;
    vi.spyOn(console, 'info').mockImplementation((text) => reasons.push(text));
  });
  return reasons;
}

export const RESETS = [
  'animation-duration: 0s !important',
  'animation-duration: 1ms !important; animation-delay: -1ms !important; animation-iteration-count: 1 !important',
  'animation-duration: .01ms !important',
  'animation: none !important',
].flatMap((reset) => [`* { ${reset} }`, `@layer base { * { ${reset} } }`]);

/** A page's layers usually come before ours, and then their `!important` wins. */
export function withFirstSheet(css: string) {
  const sheet = Object.assign(document.createElement('style'), { textContent: css });
  document.head.prepend(sheet);
  onTestFinished(() => sheet.remove());
}
