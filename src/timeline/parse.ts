import type { Animator } from '../keyframes/animator.js';
import type { Ease } from '../keyframes/ease-names.js';
import { ATTR } from '../keyframes/property.js';
import { isObject, unique } from '../keyframes/values.js';
import { isDynamicValue } from '../values/kinds.js';
import { namesActions } from './actions.js';
import { keyAdvice } from './advice/key-advice.js';
import { parseKey, type Place } from './key.js';
import type { Action, Formula, WrittenTimeline } from './types.js';

/** What gives the words of a timeline their meaning. */
export interface Vocabulary {
  animator: Animator;
  formulas: Record<string, Formula>;
  actions: Record<string, Action>;
}

export interface Entry {
  /** An attribute is named `attr.name`. */
  name: string;
  value: unknown;
  ease: Ease;
  /** Set when it is not written itself, but comes from a keyframe that is `'own'` as a whole. */
  isImplied?: true;
}

export interface ParsedKeyframe {
  /** As written. */
  key: string;
  /** The selectors and `@media` blocks that it is written in, from the outside in. */
  path: readonly string[];
  place: Place;
  entries: Entry[];
  /** The members of the keyframe that name actions. */
  actions: string[];
}

/** The keyframes that are written side by side: at the top of a timeline, or in one of its blocks. */
export interface KeyframeBlock {
  path: readonly string[];
  /** Only keys: no blocks, and no settings. */
  keyframes: [key: string, written: unknown][];
  /** Its own `ease`, or else that of the nearest block around it. */
  ease: unknown;
}

/** Takes note of what is wrong with a key. */
export type Complain = (key: string, problem: string) => void;

/** As a value, what the element has without us. As a keyframe, that for every property. */
export const OWN = 'own';

const MAX_KEYS = 10_000;

/** How reports name something that is written in blocks. */
export const nameIn = (path: readonly string[], name: string): string => [...path, name].join(' → ');

/** Parses a key, and complains if it is none. `written` is what stands at it, which helps to give advice. */
export function readKey(
  key: string,
  { formulas }: Vocabulary,
  complain: Complain,
  written?: unknown,
): Place | undefined {
  const place = parseKey(key, formulas);
  if (place) return place;
  const remedy = process.env.NODE_ENV !== 'production' ? ` ${keyAdvice(key, written, formulas)}` : '';
  complain(key, `unknown key.${remedy}`);
}

/** Whether it can be read as a timeline. Complains if it is something else. */
export function isTimeline(value: unknown, name: string, complain: Complain): value is WrittenTimeline {
  if (isObject(value) && Object.keys(value).length <= MAX_KEYS + +('ease' in value)) return true;
  if (value) complain(name, 'use an object of at most 10,000 keys.');
  return false;
}

export function problemWithValue(name: string, value: unknown, animator: Animator): string | undefined {
  if (/^attr\.(on|srcdoc)/i.test(name))
    return `"${name}" could run script.${process.env.NODE_ENV !== 'production' ? ' Remove it.' : ''}`;
  if (typeof value === 'number' && !isFinite(value))
    return `"${name}" cannot be ${value}.${process.env.NODE_ENV !== 'production' ? ' Use a finite number.' : ''}`;
  // Every property takes `inherit`, so with that only the name is checked. Outside CSS, it is a word like any other.
  // What a dynamic value gives is checked when it is resolved.
  if (value === OWN || isDynamicValue(value))
    return (
      animator.checkValue?.(name, 'inherit') && animator.checkValue(name, OWN) && animator.checkValue(name, 0)
    );
  return animator.checkValue?.(name, value);
}

/** The ease that a member `ease` has for a property. */
function easeFor(eases: unknown, name: string): unknown {
  if (!isObject(eases)) return eases;
  return eases[name] ?? (name.startsWith(ATTR) ? (eases[name.slice(ATTR.length)] ?? eases.attr) : undefined);
}

/** Reads a layer into frames, leaving out whatever it complains of. */
export function parseBlock(
  layer: KeyframeBlock,
  vocabulary: Vocabulary,
  complain: Complain,
): ParsedKeyframe[] {
  const { path } = layer;
  const { animator } = vocabulary;
  const complainHere: Complain = (key, problem) => complain(nameIn(path, key), problem);
  const passes = (key: string, problem: string | false | undefined): boolean => {
    if (problem) complainHere(key, problem);
    return !problem;
  };

  function addEntry(
    { key, entries }: ParsedKeyframe,
    name: string,
    given: unknown,
    frameEase?: unknown,
  ): void {
    const [value, valueEase] = (Array.isArray(given) ? given : [given]) as unknown[];
    if (value == null || value === false || !passes(key, problemWithValue(name, value, animator))) return;
    const ease = [valueEase, frameEase, layer.ease]
      .map((eases) => easeFor(eases, name))
      .find((ease, level) => ease && passes(level > 1 ? 'ease' : key, animator.checkEase?.(ease)));
    entries.push({ name, value, ease: (ease as Ease | undefined) ?? 'linear' });
  }

  function addMembers(keyframe: ParsedKeyframe, members: Record<string, unknown>): void {
    for (const [name, value] of Object.entries(members)) {
      if (namesActions(name, vocabulary.actions)) {
        const needsFunction = !!value && /^on(Up|Down)\b/.test(name) && typeof value !== 'function';
        if (passes(keyframe.key, needsFunction && `"${name}" must be a function.`))
          keyframe.actions.push(name);
      } else if (name === 'attr' && isObject(value)) {
        for (const attribute in value) addEntry(keyframe, ATTR + attribute, value[attribute], members.ease);
      } else if (name !== 'ease') addEntry(keyframe, name, value, members.ease);
    }
  }

  const keyframes: ParsedKeyframe[] = [];
  const ownKeyframes: ParsedKeyframe[] = [];
  for (const [key, written] of layer.keyframes) {
    const place = readKey(key, vocabulary, complainHere, written);
    if (!place) continue;
    const keyframe: ParsedKeyframe = { key, path, place, entries: [], actions: [] };
    keyframes.push(keyframe);
    if (isDynamicValue(written)) {
      complainHere(key, `${written.$$spark}() gives one value, not a keyframe. Give it to a property.`);
      ownKeyframes.push(keyframe);
    } else if (isObject(written)) addMembers(keyframe, written);
    else if (written === OWN) ownKeyframes.push(keyframe);
    else if (written) complainHere(key, 'use an object, "own", 0 or null.');
  }
  const names = ownKeyframes.length
    ? unique(keyframes.flatMap(({ entries }) => entries.map(({ name }) => name)))
    : [];
  for (const keyframe of ownKeyframes) {
    for (const name of names) addEntry(keyframe, name, OWN);
    for (const entry of keyframe.entries) entry.isImplied = true;
  }
  return keyframes;
}
