import { rootItemOf, type Item } from '../../core/binding/item.js';
import type { Mount } from '../../core/binding/mount.js';
import type { Feature } from '../../core/engine.js';
import type { FeatureHooks } from '../../core/feature-hooks.js';
import type { Match } from '../../values/types.js';
import { matchOf } from '../selectors/groups.js';
import { measure, measuredValuesOf, targetOf, type Measured } from './measured.js';
import { isSkipped, parseValues, resolverFor } from './parse-values.js';

function numberOf(item: Item): Match {
  const { row = 0, rows = 1 } = matchOf(item) ?? {};
  return { index: row, count: rows };
}

function create(): FeatureHooks {
  /** The mounts that have values of `computed` or `fit`, with those that they were last measured by. */
  const lastMeasured = new Map<Mount, Measured[]>();
  const forget = (mount: Mount): void => void lastMeasured.delete(mount);

  return {
    resolveAnchor({ mount, alsoMeasured = [] }) {
      const match = numberOf(mount.item);
      const measured = measuredValuesOf(mount, match);
      if (!measured.length) return;
      const targets = measured.flatMap((each) => targetOf(each, mount.element, match));
      return { alsoMeasured: [...alsoMeasured, mount.element, ...targets] };
    },

    resolveValues(earlier, { mount, scroller }, { measurer }) {
      const match = numberOf(mount.item);
      const values = new Map(earlier);
      for (const entry of mount.plan.writes!.entries) {
        const resolve = resolverFor(entry);
        if (resolve) values.set(entry, resolve(match));
      }
      const measured = measuredValuesOf(mount, match);
      for (const each of measured) values.set(each.entry, measure(each, mount, match, scroller!, measurer));
      if (measured.length) lastMeasured.set(mount, measured);
      for (const [entry, value] of values) if (isSkipped(value)) values.set(entry, undefined);
      return values;
    },

    // A new function may have captured new props. Only measuring tells whether its result differs.
    rerendered(items, frame) {
      const rerendered = new Set(items);
      for (const [mount, before] of lastMeasured) {
        const { item } = mount;
        if (!rerendered.has(rootItemOf(item))) continue;
        const isNew = ({ value }: Measured, at: number): boolean =>
          value.argument !== before[at]?.value.argument;
        if (measuredValuesOf(mount, numberOf(item)).some(isNew)) frame.toMeasure.add(mount);
      }
    },

    unplaced: forget,
    turnedOff: forget,
  };
}

/** Gives each element its own results of `each`, `spread`, `random`, `computed` and `fit`. */
export const values: Feature = {
  name: 'values',
  parse: parseValues,
  isUsedBy: ({ writes }) => !!writes?.entries.some(resolverFor),
  create,
};
