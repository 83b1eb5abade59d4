import type { Item } from '../../core/binding/item.js';
import { rendererOf } from '../../core/binding/lifecycle.js';
import type { Mount } from '../../core/binding/mount.js';
import { warn } from '../../core/binding/report.js';
import type { Engine } from '../../core/engine.js';
import { ownValue } from '../../core/render/own-style.js';
import { OWN } from '../../timeline/parse.js';

const looksSame = (a: unknown, b: unknown): boolean =>
  String(a) === String(b) || parseFloat(String(a)) === parseFloat(String(b));

/** Whether the user could see it before we came, and it looked otherwise than at its first key. */
function jumpsAtStart(engine: Engine, mount: Mount): boolean {
  const { element, plan, placement } = mount;
  const own = rendererOf(engine, mount)?.own;
  if (!own || !placement || own.values.opacity === '0' || own.values.visibility === 'hidden') return false;
  const { scroller, entry, exit, positions, start } = placement;
  if (scroller.position < entry || scroller.position > exit || !element.getClientRects().length) return false;
  return plan.keyframes
    .flatMap(({ entries }, index) => (positions[index] === start ? entries : []))
    .filter(({ name }) => !name.startsWith('attr.'))
    .some(({ name, value }) => value !== OWN && !looksSame(value, ownValue(name, own, {}) ?? value));
}

/** For development builds. Call it for an item whose element came from a server, once that is drawn. */
export function warnOfServedEntrance(engine: Engine, item: Item): void {
  const host = engine.mounts.of(item);
  if (!host?.plan.options.autoplay || !host.plan.options.duration) return;
  const drawn = engine.mounts.all().filter((mount) => mount === host || mount.item.parent?.item === item);
  if (!drawn.some((mount) => jumpsAtStart(engine, mount))) return;
  warn(
    host,
    'spark.autoplay',
    'the HTML from the server shows it finished, so it blinks when script starts the entrance. ' +
      'Import the component from "spark-scroll-react/css", which plays from the first paint. ' +
      'On React 18, give it its first keyframe in your style sheet, and end on values in place of "own".',
  );
}
