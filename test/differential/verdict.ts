// Sorts the differences between two recordings into corrections and breaks.
import type { Scenario } from '../browser/history/arbitraries.js';
import { TIMELINES } from '../browser/history/catalog.js';
import { differencesAt, type Difference } from './compare.js';
import { CORRECTIONS } from './corrections.js';
import { evidenceOf } from './evidence.js';
import type { Checkpoint } from './recording.js';

export interface Verdict {
  /** Those of the first checkpoint that has any, since later ones may follow from them. */
  breaks: string[];
  /** The names of the corrections that explained a difference. */
  corrections: Set<string>;
  /** How many checkpoints agreed, or were explained. */
  passed: number;
}

function withTimelines(scenario: Scenario, equivalents: Record<string, string>): Scenario {
  return JSON.parse(JSON.stringify(scenario), function (name, value) {
    const isTimeline = name === 'timeline' || (name === 'to' && this.event === 'timeline');
    return (isTimeline && equivalents[value]) || value;
  });
}

/** The scenario in which each corrected timeline has given way to its equivalent. */
export const forRelease = (scenario: Scenario) =>
  withTimelines(scenario, Object.assign({}, ...CORRECTIONS.map(({ equivalents }) => equivalents)));

/** The scenario without the timelines that no program for the release could have had. */
export function withoutUnreleased(scenario: Scenario): Scenario {
  const unreleased = Object.entries(TIMELINES).filter(([, entry]) => 'isUnreleased' in entry);
  return withTimelines(scenario, Object.fromEntries(unreleased.map(([name]) => [name, 'rise'])));
}

const shorten = (text: string) => (text.length > 300 ? `${text.slice(0, 300)}…` : text);

function describe({ name, path, release, tree }: Difference, checkpoint: Checkpoint) {
  const when = `${checkpoint.name} (${checkpoint.steps.map(({ event }) => event).join(', ')})`;
  return `${name}: after ${when}, ${path} has "${shorten(tree)}", and in the release "${shorten(release)}"`;
}

export function judge(subject: string, releases: Checkpoint[], trees: Checkpoint[]): Verdict {
  const corrections = new Set<string>();
  for (const [index, tree] of trees.entries()) {
    const history = trees.slice(0, index + 1).reverse();
    const differences = differencesAt(releases[index]!, tree);
    const corrected = new Set<string>();

    const unexplained = differences.filter((difference) => {
      const evidence = evidenceOf(difference, subject, history, releases[index]!);
      const correction = CORRECTIONS.find(({ explains }) => explains?.(evidence));
      if (!correction) return true;
      corrections.add(correction.name);
      corrected.add(`${difference.path} ${difference.name}`);
      return false;
    });
    const movesWithCorrected = ({ name, path }: Difference) =>
      name === 'box' &&
      [path, ...tree.elements[path]!.ancestors.map((id) => `#${id}`)].some((each) =>
        corrected.has(`${each} transform`),
      );

    const breaks = unexplained
      .filter((each) => !movesWithCorrected(each))
      .map((each) => describe(each, tree));
    // From a corrected scroll position or focus on, the two pages have different histories.
    if (breaks.length || corrected.has('page scroll') || corrected.has('page focus'))
      return { breaks, corrections, passed: index };
  }
  return { breaks: [], corrections, passed: trees.length };
}
