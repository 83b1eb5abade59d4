import { sourceOf } from '../../core/binding/item.js';
import type { Mount } from '../../core/binding/mount.js';
import { report, textOfThrown } from '../../core/binding/report.js';
import { hasBox } from '../../core/measure/boxes.js';
import type { Measurer } from '../../core/measure/measurer.js';
import type { Scroller } from '../../core/measure/scroller.js';
import { ATTR } from '../../keyframes/property.js';
import { writtenAt } from '../../timeline/actions.js';
import { nameIn, OWN, type Entry, type ParsedKeyframe } from '../../timeline/parse.js';
import { InvalidValue } from '../../values/invalid-value.js';
import { isMeasuredValue } from '../../values/kinds.js';
import { resolverOf } from '../../values/resolve.js';
import type { Match, MeasuredValue } from '../../values/types.js';
import { checkedResolver, resolverFor } from './parse-values.js';

/** A value of `computed` or `fit`, where one element has it. */
export interface Measured {
  keyframe: ParsedKeyframe;
  entry: Entry;
  value: MeasuredValue;
}

/** A plan outlasts the render that it was made from, and siblings share one. So the code comes from the newest props. */
function newestValue({ item }: Mount, keyframe: ParsedKeyframe, name: string): unknown {
  const members = writtenAt(sourceOf(item).timeline, keyframe);
  const attributes = members?.attr as typeof members;
  return [members?.[name] ?? attributes?.[name.slice(ATTR.length)]].flat()[0];
}

export function measuredValuesOf(mount: Mount, match: Match): Measured[] {
  return mount.plan.keyframes.flatMap((keyframe) =>
    keyframe.entries.flatMap((entry) => {
      if (!isMeasuredValue(resolverFor(entry)?.(match))) return [];
      const { name } = entry;
      const value = resolverOf(newestValue(mount, keyframe, name), { key: keyframe.key, name })(match);
      return isMeasuredValue(value) ? { keyframe, entry, value } : [];
    }),
  );
}

/** The other element whose box a value needs, if there is one. */
export function targetOf({ value }: Measured, element: Element, { index }: Match): Element[] {
  try {
    return value.findTarget ? [value.findTarget(element, index)] : [];
  } catch {
    // `measure` meets it again, and reports it.
    return [];
  }
}

/** Call while the page is without our styles. A mistake is reported, and gives `'own'`. */
export function measure(
  { keyframe: { key, path }, entry: { name }, value }: Measured,
  mount: Mount,
  match: Match,
  scroller: Scroller,
  measurer: Measurer,
): unknown {
  const { element, item } = mount;
  const maker = value.$$spark;
  if (!hasBox(element)) return OWN;
  try {
    if (!value.measure) throw new InvalidValue(`${maker}() needs a file with 'use client'.`);
    const target = value.findTarget?.(element, match.index);
    const result = value.measure({
      ...match,
      element,
      rect: measurer.rectOf(element, scroller),
      targetRect: target && hasBox(target) ? measurer.rectOf(target, scroller) : undefined,
      viewport: { width: scroller.source.clientWidth, height: scroller.source.clientHeight },
    });
    const resolved = checkedResolver(result, { key, name }, item.config.animator, maker)(match);
    if (isMeasuredValue(resolved)) throw new InvalidValue(`${maker}() cannot return ${resolved.$$spark}().`);
    return resolved;
  } catch (error) {
    const isOurs = error instanceof InvalidValue;
    const problem = isOurs ? error.message : `${maker}() threw ${textOfThrown(error)}`;
    report(mount, nameIn(path, key), problem, isOurs ? undefined : error);
    return OWN;
  }
}
