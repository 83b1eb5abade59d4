import type { Action } from './types.js';

type Actions = Record<string, Action>;

/** A member of a keyframe may name several actions, with commas between them. */
export const actionNames = (member: string): string[] => member.split(',').map((name) => name.trim());

/** A custom action wins over a built-in one of its name. */
export const isClassAction = (name: string, custom: Actions): boolean =>
  /^(up|down)(Add|Remove)Class$/.test(name) && !Object.hasOwn(custom, name);

export const namesActions = (member: string, custom: Actions): boolean =>
  actionNames(member).every(
    (name) =>
      name === 'onUp' || name === 'onDown' || Object.hasOwn(custom, name) || isClassAction(name, custom),
  );

export const namesClassAction = (member: string, custom: Actions): boolean =>
  actionNames(member).some((name) => isClassAction(name, custom));

/** What is written at a key, in the blocks of `path`. */
export const writtenAt = (
  timeline: unknown,
  { path, key }: { path: readonly string[]; key: string },
): Record<string, unknown> | undefined =>
  [...path, key].reduce(
    (block, name) => block?.[name] as typeof block,
    timeline as Record<string, unknown> | undefined,
  );
