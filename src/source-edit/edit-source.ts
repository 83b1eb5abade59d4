import { isObject } from '../keyframes/values.js';
import { isMatchValue } from '../values/kinds.js';
import { isData, type DataEdit } from './data.js';
import {
  is,
  isLiteral,
  isUndefined,
  mayGive,
  nameOf,
  unwrap,
  type NodeOf,
  type PropertyNode,
  type SourceNode,
} from './nodes.js';
import { needsQuotes, printData, printName, type Quote } from './print.js';
import { applySplices, changeMembers, type Splice } from './splices.js';

export type EditResult = { ok: true; text: string } | { ok: false; reason: string };

/** A node that is being rewritten. */
interface Site {
  source: string;
  /** For strings that have no older one to go by. */
  quote: Quote;
  /** The names that lead to it. */
  path: readonly string[];
  helpers: readonly string[];
}

class Refusal extends Error {}

function refuse({ path }: Site, problem: string): never {
  throw new Refusal(`${path.length ? `"${path.join(' → ')}"` : 'The object'} ${problem}.`);
}

function refuseCode(site: Site, { start, end }: SourceNode): never {
  const code = site.source.slice(start, end).replace(/\s+/g, ' ');
  return refuse(site, `is not a literal in the source: ${code.length > 40 ? `${code.slice(0, 40)}…` : code}`);
}

const inside = (site: Site, name: string): Site => ({ ...site, path: [...site.path, name] });

function quoteOf({ source }: Site, { start }: SourceNode): Quote | undefined {
  const first = source[start];
  return first === '"' || first === "'" ? first : undefined;
}

const helpersFor = (data: unknown): string[] => [
  ...(isMatchValue(data) ? [data.$$spark] : []),
  ...(isObject(data) ? Object.values(data).flatMap(helpersFor) : []),
];

function print(site: Site, value: unknown, quote: Quote = site.quote): string {
  if (!isData(value)) refuse(site, 'cannot be set to something that is not data');
  const missing = helpersFor(value).find((name) => !site.helpers.includes(name));
  if (missing) refuse(site, `needs ${missing}(), which the file does not import`);
  return printData(value, quote);
}

/** The edits at and below each member of the node at `site`. */
function byName({ path }: Site, edits: readonly DataEdit[]): Map<string, DataEdit[]> {
  const groups = new Map<string, DataEdit[]>();
  for (const edit of edits) {
    const name = edit.path[path.length]!;
    groups.set(name, [...(groups.get(name) ?? []), edit]);
  }
  return groups;
}

function renameKey(site: Site, { key, shorthand, computed }: PropertyNode, to: string): Splice {
  const old = site.source.slice(key.start, key.end);
  const quote = quoteOf(site, key);
  // Quotes that the old name did not need are the author's style.
  const isQuoted = computed || needsQuotes(to) || (!!quote && !needsQuotes(old.slice(1, -1)));
  const name = computed ? print(site, to, quote) : printName(to, quote ?? site.quote, isQuoted);
  return { start: key.start, end: key.end, text: shorthand ? `${name}: ${old}` : name };
}

function rewriteObject(site: Site, object: NodeOf<'ObjectExpression'>, edits: readonly DataEdit[]): string {
  const { properties } = object;
  const splices: Splice[] = [];
  const removed: SourceNode[] = [];
  const added: string[] = [];
  /** The names that stay as they are, and those that the edits bring. */
  const kept = new Set(properties.map(nameOf));
  const brought: string[] = [];

  for (const [name, group] of byName(site, edits)) {
    const here = inside(site, name);
    const isHere = ({ path }: DataEdit): boolean => path.length === here.path.length;
    const [member, twin] = properties.filter((each) => nameOf(each) === name) as PropertyNode[];
    const rename = group.filter(isHere).find((edit) => edit.kind === 'rename');
    const remove = group.filter(isHere).find((edit) => edit.kind === 'remove');
    // `name: undefined` is absent from the data, and is filled in where it stands.
    const isBlank = member && !rename && !remove && isUndefined(member.value);
    const addition = isBlank ? undefined : group.filter(isHere).find((edit) => edit.kind === 'add');
    const changes = group.filter((edit) => edit !== rename && edit !== remove && edit !== addition);

    if (twin) refuse(here, 'is written twice in the source');
    const names = rename ? [name, rename.to] : [name];
    const lastUnknown = properties.findLast((each) => names.some((one) => mayGive(each, one, site.helpers)));
    const isOverridable = !member || rename || remove || member.start < (lastUnknown?.start ?? 0);
    if (lastUnknown && isOverridable && (member || group.length > 1 || !addition))
      refuse(here, 'may come from a spread or a computed key in the source');
    if (addition) {
      added.push(`${printName(name, site.quote)}: ${print(here, addition.value)}`);
      brought.push(name);
    }
    if (!member) {
      if (rename || remove || changes.length) refuse(here, 'is not in the source');
      continue;
    }
    if (rename || remove) kept.delete(name);
    if (remove) {
      if (!isLiteral(member.value, site.helpers)) refuseCode(here, member.value);
      removed.push(member);
      continue;
    }
    if (rename) {
      splices.push(renameKey(here, member, rename.to));
      brought.push(rename.to);
    }
    if (changes.length) splices.push(rewrite(here, member.value, changes));
  }

  const clash = brought.find((name, index) => kept.has(name) || brought.indexOf(name) < index);
  if (clash !== undefined) refuse(inside(site, clash), 'is in the source already');
  splices.push(...changeMembers(site.source, object, removed, added));
  return applySplices(site.source, object, splices).replace(/^\{\s+\}$/, '{}');
}

function rewriteArray(site: Site, array: NodeOf<'ArrayExpression'>, edits: readonly DataEdit[]): string {
  if (array.elements.some((item) => item?.type === 'SpreadElement')) refuseCode(site, array);
  const splices = [...byName(site, edits)].map(([index, group]) => {
    const item = /^\d+$/.test(index) && array.elements[+index];
    return item
      ? rewrite(inside(site, index), item, group)
      : refuse(inside(site, index), 'is not in the source');
  });
  return applySplices(site.source, array, splices);
}

function rewrite(site: Site, wrapped: SourceNode, edits: readonly DataEdit[]): Splice {
  const node = unwrap(wrapped);
  const splice = (text: string): Splice => ({ start: node.start, end: node.end, text });
  const whole = edits.find(({ path }) => path.length === site.path.length);
  if (whole) {
    if (!('value' in whole) || edits.length > 1) refuse(site, 'cannot take these edits');
    if (!isLiteral(node, site.helpers)) refuseCode(site, node);
    return splice(print(site, whole.value, quoteOf(site, node)));
  }
  if (is(node, 'ObjectExpression')) return splice(rewriteObject(site, node, edits));
  if (is(node, 'ArrayExpression')) return splice(rewriteArray(site, node, edits));
  return isLiteral(node, site.helpers)
    ? refuse(site, 'is not an object in the source')
    : refuseCode(site, node);
}

/** That of the first string in the literal, or else of the file's imports. */
export function preferredQuote(source: string, { start, end }: SourceNode): Quote {
  const found = /[:{,[]\s*(['"])/.exec(source.slice(start, end)) ?? /\bfrom\s*(['"])/.exec(source);
  return found?.[1] === '"' ? '"' : "'";
}

/**
 * Makes edits to the object literal at `node`, and returns the whole new source. Only what the edits name is rewritten.
 * If any of them would replace code, or could be undone by a spread, none is made.
 * `helpers` says which of our functions the source has. Only calls of `each`, `spread` and `random` are rewritten or added.
 */
export function editSource(
  source: string,
  node: SourceNode,
  edits: readonly DataEdit[],
  helpers: readonly string[] = [],
): EditResult {
  if (!edits.length) return { ok: true, text: source };
  try {
    const { start, end, text } = rewrite(
      { source, quote: preferredQuote(source, node), path: [], helpers },
      node,
      edits,
    );
    return { ok: true, text: source.slice(0, start) + text + source.slice(end) };
  } catch (error) {
    if (error instanceof Refusal) return { ok: false, reason: error.message };
    throw error;
  }
}
