import { useLayoutEffect, useRef } from 'react';
import type { CSSProperties, KeyboardEvent, PointerEvent, ReactElement } from 'react';
import { isMovement } from '../../keyframes/traits.js';
import { unique } from '../../keyframes/values.js';
import { textOf } from '../edit/text.js';
import type { PlacedFrame, Section } from '../seam.js';
import { curveOf, depthOf, stopsOf } from './curve.js';
import { percent, shareIn, type View } from './scale.js';

/** What can be done to a key in the graph. */
export interface KeyHandlers {
  onChoose(frame: PlacedFrame): void;
  onGrab(event: PointerEvent, frame: PlacedFrame, section: Section): void;
  onKeyDown(event: KeyboardEvent, frame: PlacedFrame, section: Section): void;
}

interface RowsProps extends KeyHandlers {
  section: Section;
  view: View;
  chosen: PlacedFrame | undefined;
  holdsStill: boolean;
  /** The properties of all sections, in the order in which they get their colours. */
  palette: string[];
}

const COLORS = 5;
/** More curves of a stagger than this would be a smear. */
const MOST_TURNS = 12;

export const propertiesOf = ({ frames }: Section): string[] =>
  unique(frames.flatMap(({ entries }) => entries.map(({ name }) => name)));

const leftOf = (view: View, { position }: PlacedFrame): string => percent(shareIn(view, position));

function KeyRow({ section, view, chosen, onChoose, onGrab, onKeyDown }: RowsProps): ReactElement {
  const lane = useRef<HTMLDivElement>(null);
  const { selector, matches, frames } = section;
  // Keys that are whole numbers change places in their object when one passes another, and focus has to go along.
  useLayoutEffect(() => {
    if (lane.current?.matches(':focus-within')) lane.current.querySelector<HTMLElement>('.chosen')?.focus();
  });
  return (
    <div className="row keys">
      <span className="label" title={selector}>
        {selector ?? 'element'} {selector && <small>×{matches}</small>}
      </span>
      <div className="lane" ref={lane}>
        {frames.map((frame, index) => (
          <span
            key={index}
            className={`key${frame === chosen ? ' chosen' : ''}${isNaN(frame.position) ? ' lost' : ''}`}
            role="slider"
            tabIndex={0}
            aria-label={`Key ${frame.key}`}
            aria-valuemin={view.start}
            aria-valuemax={view.end}
            aria-valuenow={Math.round(frame.position) || 0}
            style={isNaN(frame.position) ? undefined : { left: leftOf(view, frame) }}
            onFocus={() => onChoose(frame)}
            onPointerDown={(event) => onGrab(event, frame, section)}
            onKeyDown={(event) => onKeyDown(event, frame, section)}
          >
            {frame.key}
          </span>
        ))}
      </div>
    </div>
  );
}

function PropertyRow({ name, color, ...props }: RowsProps & { name: string; color: number }): ReactElement {
  const { section, view, chosen, holdsStill, onGrab } = props;
  const stops = stopsOf(section, name);
  const positions = section.frames.map(({ position }) => position).filter(isFinite);
  const first = Math.min(...positions);
  const length = Math.max(...positions) - first;
  const stride = Math.ceil(section.slots.length / MOST_TURNS);
  const slots = section.slots.length
    ? section.slots.filter((_, turn) => turn % stride === 0)
    : [{ start: 0, size: 1 }];
  const isStill = holdsStill && isMovement(name);
  return (
    <div
      className={`row property${isStill ? ' still' : ''}`}
      style={{ '--own': `var(--c${color})` } as CSSProperties}
    >
      <span className="label" title={name}>
        {name} {isStill && <small>held</small>}
      </span>
      <div className="lane">
        <svg viewBox="0 0 1 1" preserveAspectRatio="none" aria-hidden>
          {slots.map(({ start, size }, turn) => {
            const d = curveOf(stops, (position) =>
              shareIn(view, first + start * length + (position - first) * size),
            );
            return (
              <g key={turn} opacity={1 - (0.6 * turn) / slots.length}>
                {d && slots.length === 1 && <path className="area" d={`${d}V1H0Z`} />}
                <path d={d} />
              </g>
            );
          })}
        </svg>
        {stops.map(({ frame, level, value }, index) => (
          <span
            key={index}
            className={`stop${frame === chosen ? ' chosen' : ''}${level > 0.5 ? ' high' : ''}`}
            style={{ left: leftOf(view, frame), top: percent(depthOf(level)) }}
            onPointerDown={(event) => onGrab(event, frame, section)}
          >
            <span>
              {/color|^(fill|stroke|background)$/i.test(name) && (
                <i style={{ backgroundColor: textOf(value) }} />
              )}
              {textOf(value) ?? 'ƒ'}
            </span>
          </span>
        ))}
      </div>
    </div>
  );
}

/** The keys of one section, a row for each of its properties, and one for its actions. */
export function Rows(props: RowsProps): ReactElement {
  const { section, view, palette, onGrab } = props;
  const names = propertiesOf(section);
  const acting = section.frames.filter(({ actions, position }) => actions.length && isFinite(position));
  return (
    <div
      role="group"
      aria-label={section.selector ?? 'element'}
      style={{ '--rows': names.length } as CSSProperties}
    >
      <KeyRow {...props} />
      {names.map((name) => (
        <PropertyRow key={name} name={name} color={palette.indexOf(name) % COLORS} {...props} />
      ))}
      {acting.length > 0 && (
        <div className="row actions">
          <span className="label">actions</span>
          <div className="lane">
            {acting.map((frame, index) => (
              <span
                key={index}
                className="action"
                style={{ left: leftOf(view, frame) }}
                onPointerDown={(event) => onGrab(event, frame, section)}
              >
                {frame.actions.join(' ')}
              </span>
            ))}
          </div>
        </div>
      )}
    </div>
  );
}
