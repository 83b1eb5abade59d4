import { blocked, revealPictures } from './blocked.mjs';
import { addingScript, changingFrames, layoutsPerFrame, wrongFrames } from './changing.mjs';
import { CHANGES, p95Of } from './plan.mjs';
import { change, frames, idle, mount, warmUp } from './steps.mjs';

/** @import { Sample, Scene } from './plan.mjs' */
/** @import { Tab } from './tab.mjs' */

/**
 * Measures `figures` on a fresh page. Each is recorded once the picture that it led to has been checked,
 * so those before a timeout or a failure stand.
 * @param {Tab} tab
 * @param {Scene} scene
 * @param {string[]} figures
 * @param {Sample} sample Gets the values.
 * @returns {Promise<void>}
 */
export async function takeSample(tab, scene, figures, sample) {
  /** @type {(...names: string[]) => boolean} */
  const wanted = (...names) => names.some((name) => figures.includes(name));
  /** @type {(values: Sample) => Promise<void>} */
  const record = async (values) => {
    await tab.call('check');
    Object.assign(sample, values);
  };

  if (scene.driver === 'boxes') await mount(tab, scene);
  else {
    const before = await tab.heap();
    const { total } = await mount(tab, scene);
    const heap = ((await tab.heap()) - before) / scene.count / 1000;
    await tab.call('goToStart');
    await record({ mount: total, heap });
  }
  if (wanted('frame', 'script')) {
    await warmUp(tab);
    const { total, script } = await frames(tab, scene.frames);
    await record({ frame: total, script });
  }
  if (wanted('reveals')) await record({ reveals: (await change(tab, 'revealAll')).total });
  if (wanted('pictures')) await record({ pictures: await revealPictures(tab) });
  if (wanted('idle')) await record({ idle: await idle(tab) });
  if (wanted('remeasure')) await record({ remeasure: (await change(tab, 'shiftLayout')).total });
  if (wanted('blocked')) await record({ blocked: await blocked(tab) });
  for (const name of CHANGES.filter((figure) => wanted(figure))) {
    const { mean, p95 } = await changingFrames(tab, name, scene.frames);
    await record({ [name]: mean, [p95Of(name)]: p95 });
  }
  if (wanted('layouts')) await record({ layouts: await layoutsPerFrame(tab) });
  if (wanted('wrong')) await record({ wrong: await wrongFrames(tab) });
  if (wanted('adding')) await record({ adding: await addingScript(tab) });
  // Last, because a peer can take minutes over it.
  if (wanted('rerender')) await record({ rerender: (await change(tab, 'render')).total });
}
