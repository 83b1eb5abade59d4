import { isObject } from '../../keyframes/values.js';
import { printCall, printName, printString } from '../../source-edit/print.js';
import { FIT_MEMBERS, isMatchValue, isMeasuredValue } from '../../values/kinds.js';
import type { MeasuredValue } from '../../values/types.js';
import type { SubjectKind, Written } from '../seam.js';
import { isSameData, isWrittenAsData as isData } from './compare.js';

/** Marks what has no source: a function, a ref, or an object such as a path. */
export const NOT_COPIED = '/* not copied */';

const WIDTH = 76;

const isFit = (value: unknown): value is MeasuredValue => isMeasuredValue(value) && value.$$spark === 'fit';

const fitCall = ({ argument }: MeasuredValue): string =>
  `fit(${typeof argument === 'string' ? printString(argument, "'") : `'#' ${NOT_COPIED}`})`;

/** One member of a call of `fit`, alone or as `[value, ease]`. Undefined for any other value. */
function fitMemberSource(
  name: string,
  member: unknown,
  print: (ease: unknown) => string,
): string | undefined {
  const [value, ease] = Array.isArray(member) ? (member as unknown[]) : [member];
  if (!isFit(value) || !FIT_MEMBERS.includes(name)) return;
  const source = `${fitCall(value)}.${name}`;
  if (!ease) return source;
  return `[${source}, ${typeof ease === 'string' ? print(ease) : `'linear' ${NOT_COPIED}`}]`;
}

/** The members of an object. Those that one call of `fit` has made are that call again, and come first. */
function membersOf(object: Record<string, unknown>, print: (member: unknown) => string): string[] {
  const entries = Object.entries(object).filter(([, member]) => member !== undefined);
  const isComplete = FIT_MEMBERS.every((name) => object[name] !== undefined);
  const fitted = isComplete ? FIT_MEMBERS.map((name) => object[name]).find(isFit) : undefined;
  const isSpreadIn = ([name, member]: [string, unknown]): boolean =>
    FIT_MEMBERS.includes(name) && isFit(member) && member.argument === fitted?.argument;
  const sourceOfMember = ([name, member]: [string, unknown]): string =>
    `${printName(name, "'")}: ${fitMemberSource(name, member, print) ?? print(member)}`;
  return fitted
    ? [`...${fitCall(fitted)}`, ...entries.filter((entry) => !isSpreadIn(entry)).map(sourceOfMember)]
    : entries.map(sourceOfMember);
}

function literal(value: unknown, indent: string, holders: unknown[]): string {
  if (typeof value === 'string') return printString(value, "'");
  if (!isObject(value) && typeof value !== 'function') return String(value);
  const inner = (member: unknown): string => literal(member, indent + '  ', [...holders, value]);
  if (holders.includes(value) || !(Array.isArray(value) || isData(value)))
    // The types let nothing be left out of `[value, ease]`.
    return `${Array.isArray(holders.at(-1)) ? "'linear'" : 'undefined'} ${NOT_COPIED}`;
  if (isMeasuredValue(value)) return `computed(() => 'own' ${NOT_COPIED})`;
  if (isMatchValue(value)) return printCall(value, inner);
  if (Array.isArray(value)) return `[${value.map(inner).join(', ')}]`;

  const members = membersOf(value, inner);
  if (members.length === 1 && members[0]!.startsWith('...')) return members[0]!.slice('...'.length);
  const line = members.length ? `{ ${members.join(', ')} }` : '{}';
  const isShort = indent.length + line.length <= WIDTH && !line.includes('\n');
  const hasKeyframes = !holders.length && Object.values(value).some(isData);
  if (isShort && !hasKeyframes) return line;
  return ['{', ...members.map((member) => `${indent}  ${member},`), `${indent}}`].join('\n');
}

/** Writes a value as a programmer would. */
export const sourceOf = (value: unknown): string => literal(value, '', []);

/** The props, to paste into JSX. */
export function propsSource({ timeline, spark }: Written): string {
  const options = sourceOf(spark ?? {});
  return `timeline={${sourceOf(timeline)}}` + (options === '{}' ? '' : `\nspark={${options}}`);
}

/** The members of a hook's options, less what the hook has filled in itself. */
function hookSource({ timeline, spark }: Written, followsPage: boolean): string {
  const { range, ...options } = { ...spark, onUpdate: undefined };
  const members = Object.entries({
    timeline: isSameData(timeline, { from: 0, to: 0 }) ? undefined : timeline,
    range: followsPage && isSameData(range, ['scrollStart', 'scrollEnd']) ? undefined : range,
    ...options,
  });
  return members
    .flatMap(([name, value]) => (value === undefined ? [] : `${name}: ${sourceOf(value)},`))
    .join('\n');
}

/** What to paste where a timeline of this kind is written. `followsPage` is set for a hook that has no target. */
export function sourceFor(kind: SubjectKind, written: Written, followsPage: boolean): string {
  if (kind === 'hook') return hookSource(written, followsPage);
  if (kind !== 'useSparkScroll') return propsSource(written);
  const options = sourceOf(written.spark ?? {});
  return sourceOf(written.timeline) + (options === '{}' ? '' : `, ${options}`);
}
