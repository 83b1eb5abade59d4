import type { Item, Occasion, Report } from '../../core/binding/item.js';
import { reportsOf, withdraw } from '../../core/binding/report.js';
import type { Engine, Feature } from '../../core/engine.js';
import type { FeatureHooks } from '../../core/feature-hooks.js';

// A report is shown in the inspector for as long as its cause lasts. Its `Occasion` tracks that, so the code that
// reports need not.

/** The reports of an item and its matches whose cause is still there. */
export const standingReports = ({ mounts }: Engine, item: Item): Report[] =>
  [...(reportsOf(item)?.values() ?? [])].filter(
    ({ occasion }) => occasion && (!occasion.plan || occasion.plan === mounts.of(occasion.item)?.plan),
  );

const occasionsOf = (item: Item): Occasion[] =>
  [...(reportsOf(item)?.values() ?? [])].flatMap(({ occasion }) => (occasion?.item === item ? occasion : []));

function create(): FeatureHooks {
  const earlier = new WeakSet<Occasion>();
  return {
    beforeMeasure({ jobs }) {
      for (const { item } of jobs.map(({ mount }) => mount)) {
        withdraw(item, ({ occasion }) => occasion?.item === item && occasion.isOfLayout);
        for (const occasion of occasionsOf(item)) earlier.add(occasion);
      }
    },
    afterMeasure({ jobs }) {
      for (const { mount } of jobs)
        for (const occasion of occasionsOf(mount.item)) occasion.isOfLayout ||= !earlier.has(occasion);
    },
  };
}

/** Withdraws what a measurement has reported when the next one begins, which reports it again if it still holds. */
export const layoutReports: Feature = {
  name: 'layout-reports',
  after: ['still-page'],
  create,
};
