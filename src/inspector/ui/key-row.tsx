import type { KeyboardEvent, PointerEvent, ReactElement } from 'react';
import type { PlacedFrame, Section } from '../seam.js';
import { CHARACTER, leftOf, linesOf } from './labels.js';
import { shareIn, type View } from './scale.js';

/** What every row of a section is drawn from. */
export interface RowProps {
  section: Section;
  view: View;
  /** The width of the lanes, in px on the screen. */
  lane: number;
  chosen: PlacedFrame | undefined;
  onChoose(frame: PlacedFrame): void;
  onGrab(event: PointerEvent, frame: PlacedFrame, section: Section): void;
  onKeyDown(event: KeyboardEvent, frame: PlacedFrame, section: Section): void;
}

interface KeyRowProps extends RowProps {
  /** Those of one block. */
  frames: PlacedFrame[];
  /** The name of that block, unless it is the section's own. */
  block: string;
}

const LINE = 22;
const PADDING = 14;
/** Keys that need more lines than this share them, and the chosen one lies on top. */
const MOST_LINES = 6;

/** The keys of one block. Only the chosen key of a graph is a tab stop, so that Tab leads from it to its fields. */
export function KeyRow({
  section,
  frames,
  block,
  view,
  lane,
  chosen,
  ...handlers
}: KeyRowProps): ReactElement {
  const { selector, matches } = section;
  const labels = frames.map(({ key, position }) => ({
    x: isNaN(position) ? 0 : shareIn(view, position) * lane,
    width: Math.min(key.length * CHARACTER + PADDING, lane || Infinity),
  }));
  const lines = linesOf(labels, lane).map((line) => line % MOST_LINES);
  return (
    <div className="row keys">
      <span className="label">
        {selector ?? 'element'} {selector && <small>×{matches}</small>}
        {block && <small className="block">{block}</small>}
      </span>
      <div className="lane" style={{ minHeight: (Math.max(...lines) + 1) * LINE + 8 }}>
        {frames.map((frame, index) => (
          <span
            key={index}
            className={`key${frame === chosen ? ' chosen' : ''}${isNaN(frame.position) ? ' lost' : ''}`}
            role="slider"
            tabIndex={frame === chosen ? 0 : -1}
            title={frame.key}
            aria-label={`Key ${frame.key}${block && ` in ${block}`}`}
            aria-valuemin={view.start}
            aria-valuemax={view.end}
            aria-valuenow={Math.round(frame.position) || 0}
            style={{
              left: leftOf(labels[index]!, lane),
              top: 6 + lines[index]! * LINE,
              width: labels[index]!.width,
            }}
            onFocus={() => handlers.onChoose(frame)}
            onPointerDown={(event) => handlers.onGrab(event, frame, section)}
            onKeyDown={(event) => handlers.onKeyDown(event, frame, section)}
          >
            {frame.key}
          </span>
        ))}
      </div>
    </div>
  );
}
