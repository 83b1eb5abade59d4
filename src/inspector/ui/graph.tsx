import { useLayoutEffect, useRef, useState, type ReactElement, type RefObject } from 'react';
import { unique } from '../../keyframes/values.js';
import { writtenAt } from '../../timeline/actions.js';
import { renameKey, type KeyPath } from '../edit/edits.js';
import { propertiesOf } from '../edit/in-force.js';
import { moveKey } from '../edit/move-key.js';
import type { PlacedKeyframe, Scene, Section } from '../seam.js';
import type { Editor } from '../session.js';
import type { Signal } from '../signal.js';
import { arrowStep, drag } from './drag.js';
import type { RowProps } from './key-row.js';
import { Rows } from './rows.js';
import { Lines, Overview, Ruler } from './ruler.js';
import { viewOf, type View } from './scale.js';

interface GraphProps {
  editor: Editor;
  moved: Signal;
  scene: Scene;
  chosen: PlacedKeyframe | undefined;
  onChoose(key: KeyPath): void;
  /** Told why a key was not moved, and undefined when it was. */
  onProblem(problem: string | undefined): void;
}

/** A press that moves less than this many px is a click, and leaves the key where it is. */
const SLACK = 3;

function useLaneWidth(graph: RefObject<HTMLElement | null>): number {
  const [width, setWidth] = useState(0);
  useLayoutEffect(() => {
    const lane = graph.current!.querySelector('.ruler .lane')!;
    const read = (): void => setWidth(lane.clientWidth);
    const observer = globalThis.ResizeObserver && new ResizeObserver(read);
    read();
    observer?.observe(lane);
    return () => observer?.disconnect();
  }, [graph]);
  return width;
}

/** Draws a timeline against its scroll range. */
export function Graph({ editor, moved, scene, chosen, onChoose, onProblem }: GraphProps): ReactElement {
  const graph = useRef<HTMLDivElement>(null);
  const laneWidth = useLaneWidth(graph);
  // The scale must not change under the pointer.
  const [held, hold] = useState<View>();
  const view = held ?? viewOf(scene, laneWidth);

  // Focus goes with the choice. Keys that are whole numbers also change places in their object when one passes another.
  useLayoutEffect(() => {
    if (graph.current?.querySelector('.key:focus'))
      graph.current.querySelector<HTMLElement>('.key.chosen')?.focus();
  });

  /** Returns the way to put a key some px from where it is now. All its calls make one edit. */
  function moverOf(keyframe: PlacedKeyframe, { distance }: Section): (px: number) => void {
    const gesture = {};
    const before = editor((history) => history.written().timeline);
    return (px) => {
      const key = moveKey(keyframe.key, px, distance);
      if (key !== keyframe.key && writtenAt(before, { ...keyframe, key }) !== undefined) return;
      const problem = editor((history) => history.add(renameKey(keyframe, key), gesture));
      onProblem(problem);
      if (!problem) onChoose({ path: keyframe.path, key });
    };
  }

  function chooseNext(keyframe: PlacedKeyframe, way: number): void {
    const keyframes = scene.sections.flatMap((section) => section.keyframes);
    onChoose(keyframes[keyframes.indexOf(keyframe) + way] ?? keyframe);
  }

  const handlers: Pick<RowProps, 'onChoose' | 'onGrab' | 'onKeyDown'> = {
    onChoose,
    onGrab(event, keyframe, section) {
      if (event.button) return;
      // A field commits when it is left. Choosing another key would take it away before that.
      const { activeElement } = event.currentTarget.getRootNode() as ShadowRoot;
      if (activeElement instanceof HTMLInputElement) activeElement.blur();
      const lane = event.currentTarget.parentElement!;
      let move: ((px: number) => void) | undefined;
      onChoose(keyframe);
      hold(view);
      const onMove = (share: number, start: number): void => {
        if (Math.abs(share - start) * lane.clientWidth >= SLACK) move ??= moverOf(keyframe, section);
        move?.(Math.round((share - start) * (view.end - view.start)));
      };
      drag(event, lane, onMove, () => hold(undefined));
    },
    onKeyDown(event, keyframe, section) {
      const step = arrowStep(event);
      if (event.key === 'ArrowUp' || event.key === 'ArrowDown') chooseNext(keyframe, -Math.sign(step));
      else if (step) moverOf(keyframe, section)(step);
      else if (event.key === 'Enter') scene.scroll.scrollTo(keyframe.position);
      else return;
      event.preventDefault();
    },
  };

  const palette = unique(scene.sections.flatMap(propertiesOf));
  const moving = { scene, view, moved };
  return (
    <div ref={graph} className={scene.isOff ? 'graph off' : 'graph'}>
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
              lane={laneWidth}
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
