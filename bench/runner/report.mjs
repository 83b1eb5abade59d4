import { readFileSync, writeFileSync } from 'node:fs';
import { cpus, totalmem, type } from 'node:os';
import { join } from 'node:path';
import { format, resolveConfig } from 'prettier';
import { root } from '../../scripts/run.mjs';
import { CHANGES, FIGURES, p95Of, TIME_LIMIT } from './plan.mjs';
import { againstRelease } from './regressions.mjs';
import { RELEASE } from './release.mjs';
import { targets } from './targets.mjs';

/** @import { Sample, Scene, Value } from './plan.mjs' */
/** @import { Results, Target } from './targets.mjs' */

const PAGE = join(root, 'docs/performance.md');
const MARKED = /(<!-- bench:start -->)[^]*(<!-- bench:end -->)/;
const PACKAGES = ['react', 'gsap', 'motion', 'animejs', 'react-scroll-parallax'];

/** @type {(value: Value | undefined, unit?: string) => string} */
function show(value, unit = '') {
  if (typeof value !== 'number')
    return value === 'timeout' ? `over ${TIME_LIMIT / 1000} s` : (value ?? 'not measured');
  const digits = value >= 100 || (value > 0 && Number.isInteger(value)) ? 0 : value >= 10 ? 1 : 2;
  return value.toLocaleString('en', { minimumFractionDigits: digits, maximumFractionDigits: digits }) + unit;
}

/** @type {(head: string[], rows: string[][], align: string) => string} */
const table = (head, rows, align) =>
  [head, head.map((_, column) => (column ? align : '---')), ...rows]
    .map((cells) => `| ${cells.join(' | ')} |`)
    .join('\n');

/** @type {(target: Target) => string[]} */
function targetRow({ name, ours, against, limit, atLeast, unit }) {
  const measured = Number(ours) / (against ? Number(against.value) : 1);
  const met = atLeast ? measured >= limit : measured <= limit;
  const unknown = Number.isNaN(measured);
  const verdict = unknown && typeof ours !== 'string' ? ' not measured' : met ? '' : ' **missed**';
  return [
    name,
    show(ours, unit),
    against ? `${against.label}: ${show(against.value)}` : '',
    against && !unknown ? show(measured, '×') : '',
    `${atLeast ? '≥' : '≤'}${limit}${against ? '×' : unit}${verdict}`,
  ];
}

/** @type {(sample: Sample | undefined, figure: string) => string} */
function cell(sample, figure) {
  const [value, p95] = [sample?.[figure], sample?.[p95Of(figure)]];
  return typeof value === 'number' && p95 !== undefined ? `${show(value)} / ${show(p95)}` : show(value);
}

/** @type {(results: Results) => string[]} */
const sizeSection = ({ entrySizes }) => [
  '### Sizes',
  'Minified for production by Vite, without the peers and without what `import()` fetches later. The first row is `SparkScroll` alone, and the others are every export.',
  table(
    ['Import', 'Gzip, kB'],
    Object.entries(entrySizes).map(([path, size]) => [`\`${path}\``, show(size)]),
    '--:',
  ),
];

/** @type {(scene: Scene, results: Results) => string} */
function sceneSection({ id, label, subjects, figures, rounds, frames, once, isFirstVisit }, { scenes }) {
  const single = [
    ...figures.filter((figure) => once.includes(figure)).map((figure) => FIGURES[figure]?.split(',')[0]),
    ...subjects.filter((subject) => once.includes(subject.id)).map((subject) => subject.label),
  ];
  const hasFrames = figures.some((figure) => ['frame', 'script', ...CHANGES].includes(figure));
  const length = hasFrames ? ` of ${frames} frames` : '';
  const unit = figures.some((figure) => CHANGES.includes(figure))
    ? 'Main-thread ms per frame while scrolling: mean / 95th percentile. '
    : '';
  const method =
    rounds === 1
      ? `One round${length}.`
      : `Medians of ${rounds} rounds${length}.${single.length ? ` Measured once: ${single.join('; ')}.` : ''}`;
  const rows = subjects.map((subject) => [
    subject.label,
    ...figures.map((figure) => cell(scenes[id]?.[subject.id], figure)),
  ]);
  return [
    `### ${label}`,
    unit + method + (isFirstVisit ? ' Each row is what it adds to the last.' : ''),
    table(['Subject', ...figures.map((figure) => FIGURES[figure] ?? figure)], rows, '--:'),
  ].join('\n\n');
}

/** @type {(browserVersion: string) => string} */
function machine(browserVersion) {
  const versions = PACKAGES.map((name) => {
    const manifest = readFileSync(join(root, 'bench/node_modules', name, 'package.json'), 'utf8');
    return `${name} ${JSON.parse(manifest).version}`;
  });
  const hardware = `${cpus()[0]?.model.trim()}, ${cpus().length} cores, ${Math.round(totalmem() / 2 ** 30)} GB`;
  return `${hardware}, ${type()}. Headless Chromium ${browserVersion}; ${versions.join(', ')}.`;
}

/** @type {(scenes: Scene[], results: Results) => string[]} */
function releaseVerdict(scenes, results) {
  const compared = againstRelease(scenes, results);
  if (!compared.length) return [];
  const worse = compared
    .filter(({ isWorse }) => isWorse)
    .map(({ name, ratio }) => `${name} (${show(ratio, '×')})`);
  return [
    `Of ${compared.length} figures, worse than in release ${RELEASE} beyond noise: ${worse.join('; ') || 'none'}.`,
  ];
}

/**
 * The results as Markdown, with aligned tables that also read well in a terminal. The manual gets fewer tables.
 * @param {Scene[]} scenes
 * @param {Results} results
 * @param {{ args: string[], browserVersion: string }} run
 * @returns {Promise<{ whole: string, manual: string }>}
 */
export async function report(scenes, results, { args, browserVersion }) {
  const command = ['npm run bench', ...(args.length ? ['--', ...args] : [])].join(' ');
  const rows = targets(results)
    .filter(({ ours }) => ours !== undefined)
    .map(targetRow);
  const options = { ...(await resolveConfig(PAGE)), parser: 'markdown' };

  /** @type {(shown: Scene[], verdict: string[]) => Promise<string>} */
  const write = (shown, verdict) => {
    const parts = [
      `Measured by \`${command}\` on ${machine(browserVersion)}`,
      ...shown.map((scene) => sceneSection(scene, results)),
      ...(rows.length
        ? ['### Targets', table(['Figure', 'Ours', 'Compared with', 'Ratio', 'Target'], rows, '---')]
        : []),
      ...verdict,
      ...sizeSection(results),
    ];
    return format(parts.join('\n\n'), options);
  };
  const forManual = scenes
    .filter(({ isInManual }) => isInManual)
    .map((scene) => ({ ...scene, subjects: scene.subjects.filter(({ releaseOf }) => !releaseOf) }));
  return { whole: await write(scenes, releaseVerdict(scenes, results)), manual: await write(forManual, []) };
}

/**
 * Puts the report between the markers of docs/performance.md.
 * @param {string} markdown
 * @returns {void}
 */
export function writeReport(markdown) {
  const page = readFileSync(PAGE, 'utf8');
  if (!MARKED.test(page)) throw new Error(`${PAGE} needs <!-- bench:start --> and <!-- bench:end -->.`);
  writeFileSync(
    PAGE,
    page.replace(MARKED, (_, start, end) => `${start}\n\n${markdown}\n${end}`),
  );
}
