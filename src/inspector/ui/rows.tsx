import { Fragment, type CSSProperties, type ReactElement } from 'react';
import { unique } from '../../keyframes/values.js';
import { blockName, propertiesOf } from '../edit/in-force.js';
import { KeyRow, type RowProps } from './key-row.js';
import { CHARACTER, leftOf, linesOf } from './labels.js';
import { PropertyRow } from './property-row.js';
import { shareIn } from './scale.js';

interface RowsProps extends RowProps {
  holdsStill: boolean;
  /** The properties of all sections, in the order in which they get their colours. */
  palette: string[];
}

const COLORS = 5;
const LINE = 23;

function ActionRow({ section, view, lane, onGrab }: RowProps): ReactElement | null {
  const acting = section.keyframes.filter(({ actions, position }) => actions.length && isFinite(position));
  const labels = acting.map(({ actions, position }) => ({
    x: shareIn(view, position) * lane,
    width: Math.min(actions.join(' ').length * CHARACTER + 16, lane || Infinity),
  }));
  const lines = linesOf(labels, lane);
  if (!acting.length) return null;
  return (
    <div className="row actions">
      <span className="label">actions</span>
      <div className="lane" style={{ minHeight: (Math.max(...lines) + 1) * LINE + 5 }}>
        {acting.map((keyframe, index) => (
          <span
            key={index}
            className="action"
            style={{
              left: leftOf(labels[index]!, lane),
              top: 3 + lines[index]! * LINE,
              width: labels[index]!.width,
            }}
            onPointerDown={(event) => onGrab(event, keyframe, section)}
          >
            {keyframe.actions.join(' ')}
          </span>
        ))}
      </div>
    </div>
  );
}

/** One section: for each of its blocks the keys, and the properties that it is in force for. Then the actions. */
export function Rows({ holdsStill, palette, ...props }: RowsProps): ReactElement {
  const { section } = props;
  const blocks = unique(section.keyframes.map(({ path }) => blockName(path)));
  return (
    <div
      role="group"
      aria-label={section.selector ?? 'element'}
      style={{ '--rows': propertiesOf(section).length } as CSSProperties}
    >
      {blocks.map((block) => {
        const keyframes = section.keyframes.filter(({ path }) => blockName(path) === block);
        return (
          <Fragment key={block}>
            <KeyRow keyframes={keyframes} block={block} {...props} />
            {propertiesOf({ ...section, keyframes }).map((name) => (
              <PropertyRow
                key={name}
                name={name}
                color={palette.indexOf(name) % COLORS}
                holdsStill={holdsStill}
                {...props}
              />
            ))}
          </Fragment>
        );
      })}
      <ActionRow {...props} />
    </div>
  );
}
