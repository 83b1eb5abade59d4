import { parseArgs } from 'node:util';
import { FIGURES } from './plan.mjs';
import { SCENES } from './scenes.mjs';

/** @import { Scene } from './plan.mjs' */

/**
 * @param {string} flag
 * @param {string | undefined} list
 * @param {string[]} known
 * @returns {string[] | undefined}
 */
function names(flag, list, known) {
  const chosen = list?.split(',');
  const unknown = chosen?.find((name) => !known.includes(name));
  if (unknown !== undefined)
    throw new Error(`--${flag} has no "${unknown}". Choose from: ${[...new Set(known)].join(', ')}.`);
  return chosen;
}

/**
 * Reads the command line into the scenes to run, each narrowed to the chosen subjects and figures.
 * @param {string[]} args
 * @returns {{ scenes: Scene[], profile: boolean, write: boolean }}
 */
export function readOptions(args) {
  const { values } = parseArgs({
    args,
    options: {
      subjects: { type: 'string' },
      scenes: { type: 'string' },
      figures: { type: 'string' },
      rounds: { type: 'string' },
      profile: { type: 'boolean', default: false },
      write: { type: 'boolean', default: false },
    },
  });
  const { profile, write, rounds } = values;
  if (rounds !== undefined && !/^[1-9]\d*$/.test(rounds))
    throw new Error(`--rounds must be a whole number above 0, not "${rounds}".`);
  if (profile && write) throw new Error('--profile measures no figures, so --write has nothing to write.');

  const subjects =
    names(
      'subjects',
      values.subjects,
      SCENES.flatMap((scene) => scene.subjects.map(({ id }) => id)),
    ) ?? (profile ? ['spark'] : undefined);
  const sceneIds =
    names(
      'scenes',
      values.scenes,
      SCENES.map(({ id }) => id),
    ) ?? (profile ? ['60'] : undefined);
  const figures = names('figures', values.figures, Object.keys(FIGURES));

  /** @type {(scene: Scene, figure: string) => boolean} */
  const applies = (scene, figure) =>
    scene.figures.includes(figure) ||
    // Extra figures only for scenes that were named. Reading the screencast needs wide cards.
    (!!sceneIds &&
      scene.driver === 'cards' &&
      !scene.isFirstVisit &&
      !['reveals', 'pictures', 'fetched', 'visit', 'compiled'].includes(figure) &&
      (figure !== 'blocked' || scene.columns === 4));

  /** @type {(scene: Scene) => Scene['subjects']} */
  function chosenSubjects(scene) {
    const chosen = scene.subjects.filter(({ id, optional }) => subjects?.includes(id) ?? !optional);
    const needsPlain = scene.isFirstVisit && chosen.length && !profile;
    return scene.subjects.filter(
      (subject) => chosen.includes(subject) || (needsPlain && subject.id === 'none'),
    );
  }

  const scenes = SCENES.filter(({ id, optional }) => sceneIds?.includes(id) ?? !optional)
    .map((scene) => ({
      ...scene,
      subjects: chosenSubjects(scene),
      figures: figures?.filter((figure) => applies(scene, figure)) ?? scene.figures,
      ...(rounds && { rounds: Number(rounds), once: [] }),
    }))
    .filter((scene) => scene.subjects.length && scene.figures.length);
  if (!scenes.length) throw new Error('None of these scenes has these subjects and figures.');
  return { scenes, profile, write };
}
