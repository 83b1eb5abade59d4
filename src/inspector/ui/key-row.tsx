import type { KeyboardEvent, PointerEvent, ReactElement } from 'react';
import type { PlacedKeyframe, Section } from '../seam.js';
import { CHARACTER, leftOf, linesOf } from './labels.js';
import { shareIn, type View } from './scale.js';

/** What every row of a section is drawn from. */
export interface RowProps {
  section: Section;
  view: View;
  /** The width of the lanes, in px on the screen. */
  lane: number;
  chosen: PlacedKeyframe | undefined;
  onChoose(keyframe: PlacedKeyframe): void;
  onGrab(event: PointerEvent, keyframe: PlacedKeyframe, section: Section): void;
  onKeyDown(event: KeyboardEvent, keyframe: PlacedKeyframe, section: Section): void;
}

interface KeyRowProps extends RowProps {
  /** Those of one block. */
  keyframes: PlacedKeyframe[];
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
  keyframes,
  block,
  view,
  lane,
  chosen,
  ...handlers
}: KeyRowProps): ReactElement {
  const { selector, matches } = section;
  const labels = keyframes.map(({ key, position }) => ({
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
        {keyframes.map((keyframe, index) => (
          <span
            key={index}
            className={`key${keyframe === chosen ? ' chosen' : ''}${isNaN(keyframe.position) ? ' lost' : ''}`}
            role="slider"
            tabIndex={keyframe === chosen ? 0 : -1}
            title={keyframe.key}
            aria-label={`Key ${keyframe.key}${block && ` in ${block}`}`}
            aria-valuemin={view.start}
            aria-valuemax={view.end}
            aria-valuenow={Math.round(keyframe.position) || 0}
            style={{
              left: leftOf(labels[index]!, lane),
              top: 6 + lines[index]! * LINE,
              width: labels[index]!.width,
            }}
            onFocus={() => handlers.onChoose(keyframe)}
            onPointerDown={(event) => handlers.onGrab(event, keyframe, section)}
            onKeyDown={(event) => handlers.onKeyDown(event, keyframe, section)}
          >
            {keyframe.key}
          </span>
        ))}
      </div>
    </div>
  );
}
