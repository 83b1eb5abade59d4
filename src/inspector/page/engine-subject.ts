import { tasks } from '../../css/browser/tasks.js';
import { reason } from '../../css/engine/explain.js';
import { elementOf } from '../../dom/elements.js';
import { standingReports } from '../../scroll/features/warnings/standing.js';
import { reportText } from '../../scroll/item/report.js';
import { restart } from '../../scroll/progress/progress.js';
import type { Engine } from '../../scroll/state/engine.js';
import { drawingOf } from '../../scroll/state/lifecycle.js';
import type { Mount } from '../../scroll/state/mount.js';
import type { Scene, Subject } from '../seam.js';
import { extentOf, makeScene, planOf, problemsOf } from './make-scene.js';
import { anchoringOf, type Anchoring, type Surroundings } from './plain-layout.js';

function drawerOf(engine: Engine, mounts: Mount[]): string {
  const drawing = mounts.filter(({ plan, placement }) => plan.writes?.entries.length && placement);
  if (!drawing.length) return 'nobody';
  if (drawing.every(({ state }) => state === 'waiting')) return 'nobody until it comes near';
  const overlays = drawing.flatMap((mount) => drawingOf(engine, mount)?.overlay ?? []);
  if (!overlays.length) return 'script';
  return overlays.some(({ updateRest }) => updateRest) ? 'compositor and script' : 'compositor';
}

function whyHandedOver({ element }: Mount, { pin }: Anchoring): string[] {
  const { task, cause } = tasks.get(element) ?? {};
  if (!cause) return [];
  return [`Handed over from CSS, because ${reason(cause, task?.obstacles?.[pin ? 'pinned' : 'free'])}.`];
}

function anchoringFor({ mounts }: Engine, mount: Mount): Anchoring {
  const proxy = mounts.proxyOf(mount);
  if (mount.placement?.isPinned === false) return { anchor: proxy ?? mount.element, pin: undefined };
  const pin = anchoringOf(mount.element, proxy).pin ?? elementOf(mount.item.description.pin);
  return { anchor: proxy ?? pin ?? mount.element, pin };
}

const replay = (engine: Engine, mounts: Mount[]): void =>
  engine.run((frame) => {
    for (const mount of mounts) {
      restart(mount.item.progress);
      frame.toDraw.add(mount);
    }
  });

function sceneOf(mount: Mount, around: Surroundings): Scene {
  const { engine } = around;
  const { item, plan, placement } = mount;
  const matches = plan.groups.length
    ? engine.mounts.all().filter((each) => each.item.member?.lead === item)
    : [];
  const all = [mount, ...matches];
  const anchoring = anchoringFor(engine, mount);
  const scene = makeScene(around, {
    target: mount,
    anchoring,
    placement,
    matchesOf: (group) =>
      matches
        .filter((match) => match.item.member?.group === group)
        .map((match) => ({ ...match, row: match.item.member?.row })),
  });
  const isHidden = !scene.isOff && plan.frames.length > 0 && !placement;
  const why = anchoring.anchor.getClientRects().length
    ? 'its pin does not hold'
    : 'its anchor is not displayed';
  const { duration, smooth, once } = plan.options;
  return {
    ...scene,
    isOff: scene.isOff || isHidden,
    remarks: [...(isHidden ? [`Off: ${why}.`] : []), ...scene.remarks, ...whyHandedOver(mount, anchoring)],
    drawer: () => drawerOf(engine, all),
    drawnAt: () => (placement && (duration || smooth || once) ? item.progress.position : undefined),
    replay: duration || once ? () => replay(engine, all) : undefined,
  };
}

/** A timeline that the engine has. */
export function engineSubject(id: number, mount: Mount, around: Surroundings): Subject {
  const { item, element } = mount;
  return {
    id,
    element,
    kind: tasks.get(element)?.cause ? 'css' : item.config.draws ? 'engine' : 'hook',
    given: () => item.revision?.given ?? item.description,
    revise: (edit) => around.engine.revise(item, edit && ((given) => ({ ...given, ...edit(given) }))),
    problemsWith: (written) =>
      problemsOf(planOf(around, item.config, { ...item.description, ...written }, element)),
    reports: () => standingReports(around.engine, item).map(({ key, problem }) => reportText(key, problem)),
    extent: () => mount.placement && extentOf(mount.placement),
    scene: () => sceneOf(mount, around),
  };
}
