import type { Mount } from '../core/binding/mount.js';
import { watchReports } from '../core/binding/report.js';
import { Media } from '../core/measure/media.js';
import { pageEngine } from '../core/page-engine.js';
import { combine } from '../dom/listen.js';
import { HELD, ROW } from '../dom/pin-markup.js';
import { ELEMENT_FEATURES } from '../features/element-features.js';
import { layoutReports } from '../features/warnings/standing.js';
import { engineSubject } from './engine-subject.js';
import type { Surroundings } from './plain-layout.js';
import { preview } from './preview.js';
import type { Inspection, InspectionListener, Subject } from './types.js';

/** Whether the user wrote a timeline on it. A match shares its host's, and a pin's inner boxes have internal ones. */
const hasTimeline = ({ item, element }: Mount): boolean =>
  !item.parent && !!item.description.timeline && !element.hasAttribute(HELD) && !element.hasAttribute(ROW);

/** Starts to follow the engine's timelines. It only listens: nothing is measured for it. */
export function inspectEngine({ onSubjects, onLayout, onFrame }: InspectionListener): Inspection {
  const engine = pageEngine(ELEMENT_FEATURES);
  // A development build has it from the start.
  engine.features.add([layoutReports]);
  const around: Surroundings = { engine, media: new Media(onLayout) };
  const known = new WeakMap<Mount, Subject>();
  let count = 0;
  const nextId = (): number => ++count;

  function subjectOf(mount: Mount): Subject {
    if (!known.has(mount)) known.set(mount, engineSubject(nextId(), mount, around));
    return known.get(mount)!;
  }

  return {
    subjects: () => engine.mounts.all().filter(hasTimeline).map(subjectOf),
    subjectsOn: (element) => engine.mounts.on(element).filter(hasTimeline).map(subjectOf),
    hosts: () =>
      new Map(
        engine.mounts
          .all()
          .flatMap(({ item, element }) => (item.parent ? [[element, item.parent.element]] : [])),
      ),
    preview: (unbound) => preview(unbound, around),
    nextId,
    flush: () => engine.flush(),
    unnoticed(change) {
      const resume = engine.observers.pause();
      change();
      resume();
    },
    close: combine([
      engine.use({
        name: 'inspector',
        create: () => ({
          committed: onSubjects,
          afterMeasure: onLayout,
          unplaced: onLayout,
          endFrame: onFrame,
        }),
      }),

      watchReports(onFrame),
      () => around.media.stop(),
    ]),
  };
}
