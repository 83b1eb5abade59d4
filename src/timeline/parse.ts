import type { Animator } from '../keyframes/animator.js';
import type { Ease } from '../keyframes/ease-names.js';
import { suggest } from '../keyframes/nearest.js';
import { ATTR } from '../keyframes/property.js';
import { isObject } from '../keyframes/values.js';
import { keyNames, parseKey, type Place } from './key.js';
import type { Action, Formula } from './types.js';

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
}

export interface Frame {
  /** As written. */
  key: string;
  place: Place;
  entries: Entry[];
  /** The members of the keyframe that name actions. */
  actions: string[];
}

/** Takes note of what is wrong with a key. */
export type Complain = (key: string, problem: string) => void;

const MAX_KEYS = 10_000;

export const actionNames = (member: string): string[] => member.split(',').map((name) => name.trim());

export const namesActions = (member: string, { actions }: Vocabulary): boolean =>
  actionNames(member).every(
    (name) => /^(on(Up|Down)|(up|down)(Add|Remove)Class)$/.test(name) || Object.hasOwn(actions, name),
  );

/** Parses a key, and complains if it is none. */
export function readKey(key: string, { formulas }: Vocabulary, complain: Complain): Place | undefined {
  const place = parseKey(key, formulas);
  if (place) return place;
  const remedy =
    process.env.NODE_ENV !== 'production'
      ? ` Use a number, a percentage or a formula such as "topTop+100".${suggest(key.split(/[+-]/)[0]!, keyNames(formulas))}`
      : '';
  complain(key, `unknown key.${remedy}`);
}

/** Reads a timeline into frames, leaving out whatever it complains of. */
export function parseTimeline(timeline: unknown, vocabulary: Vocabulary, complain: Complain): Frame[] {
  if (!timeline) return [];
  if (!isObject(timeline) || Object.keys(timeline).length > MAX_KEYS + +('ease' in timeline)) {
    complain('timeline', 'use an object of at most 10,000 keys.');
    return [];
  }
  const { animator } = vocabulary;
  const passes = (key: string, problem: string | false | undefined): boolean => {
    if (problem) complain(key, problem);
    return !problem;
  };

  return Object.keys(timeline).flatMap((key) => {
    const place = key !== 'ease' && readKey(key, vocabulary, complain);
    if (!place) return [];
    const frame: Frame = { key, place, entries: [], actions: [] };
    const written = timeline[key];
    const members = passes(key, !!written && !isObject(written) && 'use an object, 0 or null.')
      ? ((written || {}) as Record<string, unknown>)
      : {};

    const add = (name: string, given: unknown, attribute?: string): void => {
      const [value, own] = (Array.isArray(given) ? given : [given]) as unknown[];
      if (value == null || value === false) return;
      const problem =
        attribute && /^(on|srcdoc)/i.test(attribute)
          ? `"${name}" could run script.${process.env.NODE_ENV !== 'production' ? ' Remove it.' : ''}`
          : typeof value === 'number' && !isFinite(value)
            ? `"${name}" cannot be ${value}.${process.env.NODE_ENV !== 'production' ? ' Use a finite number.' : ''}`
            : animator.checkValue?.(name, value);
      if (!passes(key, problem)) return;
      const ease = [own, members.ease, timeline.ease]
        .map((eases) =>
          isObject(eases) ? (eases[name] ?? (attribute && (eases[attribute] ?? eases.attr))) : eases,
        )
        .find((ease, level) => ease && passes(level > 1 ? 'ease' : key, animator.checkEase?.(ease)));
      frame.entries.push({ name, value, ease: (ease as Ease | undefined) ?? 'linear' });
    };

    for (const [name, value] of Object.entries(members)) {
      if (namesActions(name, vocabulary)) {
        const needsFunction = value && /^on(Up|Down)\b/.test(name) && typeof value !== 'function';
        if (passes(key, !!needsFunction && `"${name}" must be a function.`)) frame.actions.push(name);
      } else if (name === 'attr' && isObject(value)) {
        for (const attribute in value) add(ATTR + attribute, value[attribute], attribute);
      } else if (name !== 'ease') add(name, value);
    }
    return frame;
  });
}
