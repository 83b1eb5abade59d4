import { combine } from '../dom/listen.js';
import { HELD, ROW } from '../dom/pin-markup.js';
import { layoutReports } from '../features/warnings/standing.js';
import { watchReports } from '../core/binding/report.js';
import { Media } from '../core/measure/media.js';
import { pageEngine } from '../core/page-engine.js';
import type { Mount } from '../core/binding/mount.js';
import { engineSubject } from './engine-subject.js';
import type { Surroundings } from './plain-layout.js';
import { preview } from './preview.js';
import type { Inspection, InspectionListener, Subject } from './types.js';

/** A match has its host's, and those that move a pin's own boxes are not the user's. */
const hasTimeline = ({ item, element }: Mount): boolean =>
  !item.member && !!item.description.timeline && !element.hasAttribute(HELD) && !element.hasAttribute(ROW);

/** Starts to follow the engine's timelines. It only listens: nothing is measured for it. */
export function inspectEngine({ onSubjects, onLayout, onFrame }: InspectionListener): Inspection {
  const engine = pageEngine();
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
          .flatMap(({ item, element }) => (item.member ? [[element, item.member.parentElement]] : [])),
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
      engine.use(() => ({ committed: onSubjects, measured: onLayout, turnedOff: onLayout, end: onFrame })),
      // A development build has it from the start.
      ...(process.env.NODE_ENV === 'production' ? [engine.use(layoutReports)] : []),
      watchReports(onFrame),
      () => around.media.stop(),
    ]),
  };
}
