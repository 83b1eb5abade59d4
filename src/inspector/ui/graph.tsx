import { useState, type ReactElement } from 'react';
import { unique } from '../../keyframes/values.js';
import { writtenAt } from '../../timeline/actions.js';
import { renameKey, type KeyPath } from '../edit/edits.js';
import { moveKey } from '../edit/move-key.js';
import type { PlacedFrame, Scene, Section } from '../seam.js';
import type { Session } from '../session.js';
import { arrowStep, drag } from './drag.js';
import { propertiesOf, Rows, type KeyHandlers } from './rows.js';
import { Lines, Overview, Ruler } from './ruler.js';
import { viewOf, type View } from './scale.js';

interface GraphProps {
  session: Session;
  scene: Scene;
  chosen: PlacedFrame | undefined;
  onChoose(key: KeyPath): void;
}

/** A press that moves less than this many px is a click, and leaves the key where it is. */
const SLACK = 3;

/** Draws a timeline against its scroll range. */
export function Graph({ session, scene, chosen, onChoose }: GraphProps): ReactElement {
  // The scale must not change under the pointer.
  const [held, hold] = useState<View>();
  const view = held ?? viewOf(scene);

  /** Returns the way to put a key some px from where it is now. All its calls make one edit. */
  function moverOf(frame: PlacedFrame, { distance }: Section): (px: number) => void {
    const gesture = {};
    const before = session.change((history) => history.written().timeline);
    return (px) => {
      const key = moveKey(frame.key, px, distance);
      const isTaken = key !== frame.key && writtenAt(before, { ...frame, key }) !== undefined;
      if (isTaken || session.change((history) => history.add(renameKey(frame, key), gesture))) return;
      onChoose({ path: frame.path, key });
    };
  }

  const handlers: KeyHandlers = {
    onChoose,
    onGrab(event, frame, section) {
      if (event.button) return;
      const lane = event.currentTarget.parentElement!;
      let move: ((px: number) => void) | undefined;
      onChoose(frame);
      hold(view);
      const onMove = (share: number, start: number): void => {
        if (Math.abs(share - start) * lane.clientWidth >= SLACK) move ??= moverOf(frame, section);
        move?.(Math.round((share - start) * (view.end - view.start)));
      };
      drag(event, lane, onMove, () => hold(undefined));
    },
    onKeyDown(event, frame, section) {
      const step = arrowStep(event);
      if (step) moverOf(frame, section)(step);
      else if (event.key === 'Enter') scene.scroll.scrollTo(frame.position);
      else return;
      event.preventDefault();
    },
  };

  const palette = unique(scene.sections.flatMap(propertiesOf));
  const moving = { scene, view, moved: session.moved };
  return (
    <div className={scene.isOff ? 'graph off' : 'graph'}>
      <Overview {...moving} />
      <div className="scroll">
        <div className="rows">
          <Ruler {...moving} />
          <Lines {...moving} />
          {scene.sections.map((section, index) => (
            <Rows
              key={index}
              section={section}
              view={view}
              chosen={chosen}
              holdsStill={scene.holdsStill}
              palette={palette}
              {...handlers}
            />
          ))}
        </div>
      </div>
    </div>
  );
}
