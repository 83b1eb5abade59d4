// Runs one seed, and puts its smallest failing case into words.
import fc from 'fast-check';
import { scenario, type Scenario } from './arbitraries.js';
import { idOf, type Block } from './model.js';

export interface Failure {
  scenario: Scenario;
  faults: string[];
}

/** What the variables in README.md ask for. The subjects take turns, so a seed keeps its subject while the list stays. */
export function chosenRuns(
  variables: Record<string, string | undefined>,
  subjects: string[],
  defaultCount: number,
) {
  const { VITE_FIRST_SEED = 1, VITE_SEEDS = defaultCount, VITE_ONLY, VITE_SUBJECT } = variables;
  const names = VITE_SUBJECT?.split(',') ?? subjects;
  for (const name of names) {
    if (!subjects.includes(name)) throw new Error(`VITE_SUBJECT has "${name}". Use ${subjects.join(', ')}.`);
  }
  const seeds =
    VITE_ONLY?.split(',').map(Number) ??
    Array.from({ length: Number(VITE_SEEDS) }, (_, index) => Number(VITE_FIRST_SEED) + index);
  return seeds.map((seed) => [seed, names[seed % names.length]!] as const);
}

export const kindOf = (fault: string) => fault.split(':')[0]!;

/** Shrinking keeps to the kind of the first fault, and ends after `shrinkSeconds`. */
export async function runSeed(
  seed: number,
  faultsOf: (scenario: Scenario) => Promise<string[]>,
  shrinkSeconds: number,
  scenarios = scenario,
) {
  let smallest: Failure | undefined;
  let deadline = Infinity;
  const property = fc.asyncProperty(scenarios, async (scenario) => {
    if (performance.now() > deadline) return true;
    const faults = await faultsOf(scenario);
    if (!faults.length || (smallest && kindOf(faults[0]!) !== kindOf(smallest.faults[0]!))) return true;
    if (!smallest) deadline = performance.now() + shrinkSeconds * 1000;
    smallest = { scenario, faults };
    return false;
  });
  const { errorInstance, failed } = await fc.check(property, {
    seed,
    numRuns: 1,
    unbiased: true,
    endOnFailure: !shrinkSeconds,
  });
  if (failed && !smallest) throw errorInstance;
  return smallest;
}

function* linesOf(blocks: Block[], indent: string): Generator<string> {
  for (const block of blocks) {
    const { kind, size, timeline, options, className, style, badge, listens } = block;
    const words = [
      ...(['card', 'mover', 'list', 'crowd'].includes(kind) ? [timeline] : []),
      options !== 'none' && `options=${options}`,
      className && `.${className}`,
      style !== 'none' && `style=${style}`,
      badge && 'badge',
      listens && 'listens',
      block.headline && JSON.stringify(block.headline),
    ];
    yield `${indent}#${idOf(block)} ${kind} ${size} ${words.filter(Boolean).join(' ')}`;
    yield* linesOf(block.children, `${indent}  `);
  }
}

export function describeFailure(
  { scenario: { blocks, steps, ...rest }, faults }: Failure,
  withCase: boolean,
) {
  const shown = faults.slice(0, 3).map((fault) => `  ${fault}`);
  if (faults.length > 3) shown.push(`  and ${faults.length - 3} more`);
  const theCase = [
    ...linesOf(blocks, '    '),
    ...[...steps, rest].map((each) => `    ${JSON.stringify(each)}`),
  ];
  return [...shown, ...(withCase ? theCase : [])].join('\n');
}
