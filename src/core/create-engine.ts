import { combine, type Undo } from '../dom/listen.js';
import { Bindings } from './binding/bindings.js';
import { commit } from './binding/commit.js';
import { restyle } from './binding/lifecycle.js';
import { Mounts } from './binding/mounts.js';
import { Disposables } from './disposables.js';
import type { Engine, Feature } from './engine.js';
import { Features } from './features.js';
import { Changes } from './invalidation/changes.js';
import { measureDue } from './invalidation/due.js';
import { noticeSettled, noticeSizes } from './invalidation/notice.js';
import { Observers } from './invalidation/observers.js';
import type { Frame } from './loop/frame.js';
import { createRunner } from './loop/runner.js';
import { ScrollTrackers } from './loop/scroll-trackers.js';
import { Media } from './measure/media.js';
import { Renderers } from './render/renderers.js';

/** Makes an engine. It touches nothing until its first element comes, and leaves nothing when its last has gone. */
export function createEngine(): Engine {
  const bindings = new Bindings(flush);
  const mounts = new Mounts();
  const disposables = new Disposables();
  const media = new Media(invalidate);
  const features = new Features(() => engine, startFeatures);
  const engine: Engine = {
    mounts,
    trackers: new ScrollTrackers(media),
    renderers: new Renderers(),
    changes: new Changes(mounts, disposables, () => runIfBusy((frame) => measureDue(engine, frame))),
    observers: new Observers(),
    media,
    disposables,

    features,
    bind: (config, host, description) => bindings.bind(config, host, description),
    revise: (item, revise) => bindings.describe(item, item.revision?.given ?? item.description, revise),
    flush,
    run: runIfBusy,
    invalidate,
    update: () => runByHand((frame) => measureDue(engine, frame)),
    use,
  };
  const run = createRunner(engine);
  const isIdle = (): boolean => !mounts.size && !bindings.searching.size;

  function runIfBusy(prepare: (frame: Frame) => void, now?: number): void {
    if (!isIdle()) run(prepare, false, now);
  }

  function onMutations(): void {
    runIfBusy(() => {});
    for (const item of bindings.searching)
      if (!mounts.of(item)?.element.isConnected) bindings.markDirty(item);
  }

  const watchPage = (): Undo =>
    combine([
      engine.observers.start({
        onMutations,
        onSettled: (event) => noticeSettled(engine, event),
        onSizes: (elements) => noticeSizes(engine, elements),
        onWindowResize: invalidate,
      }),
      () => engine.changes.stop(),
      () => media.stop(),
    ]);

  function startFeatures(): void {
    if (!disposables.has(watchPage)) return;
    for (const hooks of features.active) if (hooks.start) disposables.ensure(hooks, hooks.start);
  }

  function commitAll(frame: Frame): void {
    // A feature may bind more items when it hears of a commit.
    while (bindings.hasDirty()) commit(engine, frame, bindings.takeDirty());
  }

  function flush(): void {
    if (!bindings.hasDirty()) return;
    disposables.ensure(watchPage, watchPage);
    startFeatures();
    run(commitAll, true);
    if (isIdle()) disposables.stopAll();
  }

  /** Reads every scroller, and draws. */
  function runByHand(measure: (frame: Frame) => void): void {
    flush();
    if (isIdle()) return;
    run((frame) => {
      for (const scroller of engine.trackers.scrollers()) scroller.readPosition(frame.now, false);
      measure(frame);
    }, true);
  }

  function invalidate(): void {
    for (const item of bindings.searching) bindings.markDirty(item);
    // A plan holds for as long as its media queries give the same answers.
    for (const { item, plan } of mounts.all()) if (plan.source?.answers.size) bindings.markDirty(item);
    runByHand((frame) => {
      for (const mount of mounts.all()) {
        restyle(engine, mount);
        frame.toMeasure.add(mount);
      }
    });
  }

  function use(feature: Feature): Undo {
    features.add([feature]);
    return () => features.delete(feature);
  }

  return engine;
}
