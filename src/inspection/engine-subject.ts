import type { Description } from '../core/binding/description.js';
import { rendererOf } from '../core/binding/lifecycle.js';
import type { Mount } from '../core/binding/mount.js';
import { reportText } from '../core/binding/report.js';
import type { Engine } from '../core/engine.js';
import { restart } from '../core/progress/progress.js';
import { elementOf } from '../dom/elements.js';
import { isPinned } from '../features/pin/is-pinned.js';
import { groupsOf, matchOf } from '../features/selectors/groups.js';
import { standingReports } from '../features/warnings/standing.js';
import { KEPT_BY_ONCE } from '../features/warnings/why-still.js';
import { extentOf, makeScene, planOf, problemsOf } from './make-scene.js';
import { anchoringOf, type Anchoring, type Surroundings } from './plain-layout.js';
import { playbackOf, positionOf } from './playback.js';
import { isReadable } from './readable.js';
import type { Sighted } from './sighting.js';
import type { Edit, Scene, Subject } from './types.js';

function drawerOf(engine: Engine, mounts: Mount[]): string {
  const drawn = mounts.filter(({ plan, placement }) => plan.writes?.entries.length && placement);
  if (!drawn.length) return 'nobody';
  if (drawn.every(({ isRendered }) => !isRendered)) return 'nobody until it comes near';
  const delegates = drawn.flatMap((mount) => rendererOf(engine, mount)?.delegate ?? []);
  if (!delegates.length) return 'script';
  return delegates.some(({ updateRest }) => updateRest) ? 'compositor and script' : 'compositor';
}

function anchoringFor({ mounts }: Engine, mount: Mount): Anchoring {
  const proxy = mounts.proxyOf(mount);
  if (mount.placement && !isPinned(mount.placement))
    return { anchor: proxy ?? mount.element, pin: undefined };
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

function sighted(engine: Engine, mount: Mount): Sighted {
  const renderer = rendererOf(engine, mount);
  const { placement, player, item } = mount;
  const valueFor: Sighted['valueFor'] = renderer?.own && ((entry) => renderer.valueFor(player!, entry));
  return { target: mount, placement, valueFor, row: matchOf(item)?.row };
}

function whyKept({ item, plan, placement }: Mount, scrolled: number): string | undefined {
  const isBack =
    placement && scrolled < (placement.triggers?.[0] ?? placement[plan.options.duration ? 'start' : 'end']);
  if (plan.options.once && isBack && item.progress.position > Math.max(scrolled + 1, placement.start))
    return KEPT_BY_ONCE;
}

function sceneOf(mount: Mount, around: Surroundings): Scene {
  const { engine } = around;
  const { item, plan, placement, offCause } = mount;
  const matches = groupsOf(plan).length
    ? engine.mounts.all().filter((each) => each.item.parent?.item === item)
    : [];
  const all = [mount, ...matches];
  const scene = makeScene(around, {
    ...sighted(engine, mount),
    anchoring: anchoringFor(engine, mount),
    offCause,
    isChecked: process.env.NODE_ENV !== 'production' && item.config.debug,
    matchesOf: (group) =>
      matches
        .filter((match) => matchOf(match.item)?.group === group)
        .sort((a, b) => matchOf(a.item)!.row - matchOf(b.item)!.row)
        .map((match) => sighted(engine, match)),
  });
  const { duration, smooth, once } = plan.options;
  return {
    ...scene,
    passingRemark: () => whyKept(mount, scene.scroll.position()),
    drawer: () => drawerOf(engine, all),
    drawnAt() {
      if (placement && duration) return positionOf(playbackOf(item.progress, placement), placement);
      return placement && (smooth || once) ? item.progress.position : undefined;
    },
    playback: () => (placement && duration ? playbackOf(item.progress, placement) : undefined),
    replay: duration || once ? () => replay(engine, all) : undefined,
  };
}

/** This runs as the app commits, where a getter that throws would unmount it. */
const revised = (given: Description, edit: Edit): Description =>
  isReadable(given) ? { ...given, ...edit(given) } : given;

/** A timeline that the engine has. */
export function engineSubject(id: number, mount: Mount, around: Surroundings): Subject {
  const { item, element } = mount;
  return {
    id,
    element,
    kind: !item.config.draws ? 'hook' : item.description.isFromHook ? 'useSparkScroll' : 'engine',
    given() {
      const { timeline, spark } = item.revision?.given ?? item.description;
      return isReadable({ timeline, spark }) ? { timeline, spark } : {};
    },
    revise: (edit) => around.engine.revise(item, edit && ((given) => revised(given, edit))),
    problemsWith: (written) =>
      problemsOf(planOf(around, item.config, { ...item.description, ...written }, element)),
    reports: () => standingReports(around.engine, item).map(({ key, problem }) => reportText(key, problem)),
    extent: () => mount.placement && extentOf(mount.placement),
    scene: () => sceneOf(mount, around),
  };
}
