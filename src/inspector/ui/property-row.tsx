import {
  createContext,
  useContext,
  useMemo,
  type CSSProperties,
  type ReactElement,
  type ReactNode,
} from 'react';
import { isMovement } from '../../keyframes/traits.js';
import type { Section } from '../seam.js';
import { depthOf, levelOf, pathOf, plotOf, rangeOf, valueAt, type Plot } from './curve.js';
import type { RowProps } from './key-row.js';
import { leftOf, linesOf, SMALL_CHARACTER } from './labels.js';
import { labelOf } from './resolved.js';
import { percent, shareIn, type View } from './scale.js';

/** Where values are sampled: in the panel's shadow root, which no observer of the page sees into. */
export const ProbeHolder = createContext<ParentNode | null>(null);

interface PropertyRowProps extends RowProps {
  name: string;
  color: number;
  holdsStill: boolean;
}

/** More turns of a stagger than this would be a smear. */
const MOST_TURNS = 12;
const CURVE_HEIGHT = 50;
const SWATCH = 11;
const LINE = 14;

/** Lets a long name break between its words. */
const breakable = (name: string): ReactNode[] =>
  name.split(/(?=[A-Z])/).flatMap((word, index) => (index ? [<wbr key={index} />, word] : word));

/** For each turn that is drawn, where a position lies in the lane. A share stagger squeezes the keys into a slot. */
function turnsOf({ keyframes, slots }: Section, view: View): ((position: number) => number)[] {
  const positions = keyframes.map(({ position }) => position).filter(isFinite);
  const first = Math.min(...positions);
  const length = Math.max(...positions) - first;
  const stride = Math.ceil(slots.length / MOST_TURNS);
  const drawn = slots.length ? slots.filter((_, turn) => turn % stride === 0) : [{ start: 0, size: 1 }];
  return drawn.map(
    ({ start, size }) =>
      (position) =>
        shareIn(view, first + start * length + (position - first) * size),
  );
}

function Drawing({
  plot,
  section,
  view,
}: { plot: Plot } & Pick<RowProps, 'section' | 'view'>): ReactElement | null {
  const turns = turnsOf(section, view);
  if (plot.kind === 'labels') return null;
  if (plot.kind === 'colors')
    return (
      <div className="colors">
        {turns.map((xOf, turn) => {
          const stops = plot.colors.map(({ position, text }) => `${text} ${percent(xOf(position))}`);
          return <i key={turn} style={{ backgroundImage: `linear-gradient(90deg, ${stops.join()})` }} />;
        })}
      </div>
    );
  return (
    <svg viewBox="0 0 1 1" preserveAspectRatio="none" data-low={plot.low} data-high={plot.high} aria-hidden>
      {turns.map((xOf, turn) => (
        <g key={turn} opacity={1 - (0.6 * turn) / turns.length}>
          {turns.length === 1 && <path className="area" d={`${pathOf(plot, xOf)}V1H0Z`} />}
          <path d={pathOf(plot, xOf)} />
        </g>
      ))}
    </svg>
  );
}

/** One property: what the element gets between its keys, and what is written at them. */
export function PropertyRow({
  name,
  color,
  holdsStill,
  section,
  view,
  lane,
  chosen,
  onGrab,
}: PropertyRowProps): ReactElement {
  const holder = useContext(ProbeHolder);
  const plot = useMemo(() => plotOf(holder ? section.sample(name, holder) : []), [section, name, holder]);
  const isStill = holdsStill && isMovement(name);
  const hasSwatch = plot.kind === 'colors';

  const stops = section.keyframes
    .filter(({ position }) => isFinite(position))
    .flatMap((keyframe) =>
      keyframe.entries
        .filter((entry) => entry.name === name)
        .map((entry) => ({ keyframe, text: labelOf(section, entry) })),
    )
    .map(({ keyframe, text }) => ({
      keyframe,
      text,
      level: plot.kind === 'curve' ? levelOf(plot, valueAt(plot, keyframe.position)) : undefined,
      x: shareIn(view, keyframe.position) * lane,
      width: Math.min(text.length * SMALL_CHARACTER + (hasSwatch ? SWATCH : 0), lane || Infinity),
    }));
  // Beside a curve there is room for one line of labels, which the chosen key has first. Elsewhere they are stacked.
  const ranked =
    plot.kind === 'curve'
      ? [...stops].sort((a, b) => +(b.keyframe === chosen) - +(a.keyframe === chosen))
      : stops;
  const lines = linesOf(ranked, lane);
  const mostLines = plot.kind === 'curve' ? 1 : 4;
  const height =
    plot.kind === 'curve' ? CURVE_HEIGHT : 28 + Math.min(Math.max(0, ...lines) + 1, mostLines) * LINE;

  return (
    <div
      className={`row property is-${plot.kind}${isStill ? ' still' : ''}`}
      data-name={name}
      style={{ '--own': `var(--c${color})` } as CSSProperties}
    >
      <span
        className="label"
        data-range={plot.kind === 'curve' ? rangeOf(plot) : undefined}
        title={
          plot.kind === 'labels' ? 'It is no single number that can be read, so it has no curve.' : undefined
        }
      >
        {breakable(name)} {isStill && <small>held</small>}
      </span>
      <div className="lane" style={{ minHeight: height }}>
        <Drawing plot={plot} section={section} view={view} />
        {stops.map((stop, index) => {
          const { keyframe, text, level, x, width } = stop;
          const line = lines[ranked.indexOf(stop)]!;
          const swatch = hasSwatch && plot.colors.find(({ position }) => position >= keyframe.position)?.text;
          return (
            <span
              key={index}
              className={`stop${keyframe === chosen ? ' chosen' : ''}${(level ?? 1) > 0.5 ? ' high' : ''}`}
              title={text}
              style={{ left: x, top: level === undefined ? 14 : percent(depthOf(level)) }}
              onPointerDown={(event) => onGrab(event, keyframe, section)}
            >
              <span
                hidden={line >= mostLines}
                style={{ left: leftOf(stop, lane) - x, width, marginTop: line * LINE }}
              >
                {swatch && <i style={{ backgroundColor: swatch }} />}
                {text}
              </span>
            </span>
          );
        })}
      </div>
    </div>
  );
}
