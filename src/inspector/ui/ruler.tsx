import type { KeyboardEvent, PointerEvent, ReactElement } from 'react';
import { clamp } from '../../keyframes/values.js';
import type { Scene, Scroll, Range } from '../seam.js';
import type { Signal } from '../signal.js';
import { arrowStep, drag } from './drag.js';
import { keysOf, percent, shareIn, ticksOf, type View } from './scale.js';
import { useSignal } from './use-signal.js';

interface RulerProps {
  scene: Scene;
  view: View;
  moved: Signal;
}

const scrub =
  (scroll: Scroll, { start, end }: Range) =>
  (event: PointerEvent): void =>
    drag(event, event.currentTarget, (share) => scroll.scrollTo(Math.round(start + share * (end - start))));

/** The whole scroll range, with the stretch of the keys. */
export function Overview({ scene, moved }: Omit<RulerProps, 'view'>): ReactElement {
  useSignal(moved);
  const { scroll } = scene;
  const page = { start: 0, end: scroll.length };
  const keys = keysOf(scene);
  const at = (position: number): number => clamp(shareIn(page, position), 0, 1);
  return (
    <div className="row overview">
      <span className="label">0 – {Math.round(scroll.length)} px</span>
      <div className="lane" onPointerDown={scrub(scroll, page)}>
        {keys && (
          <i style={{ left: percent(at(keys.start)), width: percent(at(keys.end) - at(keys.start)) }} />
        )}
        <b style={{ left: percent(at(scroll.position())) }} />
      </div>
    </div>
  );
}

/** The scale of the graph, and the handle that scrolls. It is the playhead's, unless the timeline plays by time. */
export function Ruler({ scene, view, moved }: RulerProps): ReactElement {
  useSignal(moved);
  const { scroll } = scene;
  const position = Math.round(scroll.position());
  const share = shareIn(view, position);

  function onKeyDown(event: KeyboardEvent): void {
    const keys = keysOf(scene) ?? view;
    const step = arrowStep(event) * 10;
    const goal = step ? scroll.position() + step : { Home: keys.start, End: keys.end }[event.key];
    if (goal === undefined) return;
    event.preventDefault();
    scroll.scrollTo(goal);
  }

  return (
    <div className="row ruler">
      <span className="label" />
      <div className="lane" onPointerDown={scrub(scroll, view)}>
        {ticksOf(view).map((tick) => (
          <span
            key={tick}
            className="tick"
            hidden={Math.abs(tick - clamp(position, view.start, view.end)) < view.tick * 0.45}
            style={{ left: percent(shareIn(view, tick)) }}
          >
            {tick}
          </span>
        ))}
        <span
          className={scene.playback() ? 'head apart' : 'head'}
          role="slider"
          tabIndex={0}
          aria-label="Scroll position"
          aria-valuemin={0}
          aria-valuemax={Math.round(scroll.length)}
          aria-valuenow={position}
          style={{ left: `clamp(24px, ${percent(share)}, 100% - 24px)` }}
          onKeyDown={onKeyDown}
        >
          {share < 0 ? `‹ ${position}` : share > 1 ? `${position} ›` : position}
        </span>
      </div>
    </div>
  );
}

/** The lines across all rows: triggers, the scroll position and the drawn one. By time, the playhead is the drawn one. */
export function Lines({ scene, view, moved }: RulerProps): ReactElement {
  useSignal(moved);
  const drawnAt = scene.drawnAt();
  const isTimed = !!scene.playback();
  const left = (position: number): { left: string } => ({ left: percent(shareIn(view, position)) });
  const beyond = (start: number, end: number): ReactElement | false =>
    start < end && (
      <i className="beyond" style={{ ...left(start), right: percent(1 - shareIn(view, end)) }} />
    );
  return (
    <div className="lines" aria-hidden>
      {beyond(view.start, 0)}
      {beyond(scene.scroll.length, view.end)}
      {ticksOf(view).map((tick) => (
        <i key={tick} style={left(tick)} />
      ))}
      {scene.triggers.map((position, index) => (
        <i key={index} className="trigger" style={left(position)}>
          trigger
        </i>
      ))}
      {drawnAt !== undefined && <i className={isTimed ? 'playhead' : 'drawn'} style={left(drawnAt)} />}
      <i className={isTimed ? 'scrolled' : 'playhead'} style={left(scene.scroll.position())} />
    </div>
  );
}
