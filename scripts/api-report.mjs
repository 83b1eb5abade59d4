// node scripts/api-report.mjs [--check]
// Writes the signatures of each built entry point to api/. With --check it writes nothing, and fails if they differ.
import { CompilerState, Extractor, ExtractorConfig, ExtractorLogLevel } from '@microsoft/api-extractor';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { root } from './run.mjs';

const manifest = join(root, 'package.json');
const reportFolder = join(root, 'api');
const isCheck = process.argv.includes('--check');

/**
 * The declaration file of each entry point, by the name of its report. Paths that lead to one file share a report.
 * @returns {Map<string, string>}
 */
function declarationFiles() {
  const files = new Map();
  for (const [path, target] of Object.entries(JSON.parse(readFileSync(manifest, 'utf8')).exports)) {
    if (path === './package.json') continue;
    const file = join(root, (target.import ?? target.default ?? target).replace(/\.js$/, '.d.ts'));
    const name = path === '.' ? 'index' : path.slice(2).replaceAll('/', '-');
    if (![...files.values()].includes(file)) files.set(name, file);
  }
  return files;
}

const files = declarationFiles();
const reportTempFolder = mkdtempSync(join(tmpdir(), 'api-report-'));

/** @type {(name: string, file: string) => ExtractorConfig} */
const configOf = (name, file) =>
  ExtractorConfig.prepare({
    configObjectFullPath: undefined,
    packageJsonFullPath: manifest,
    configObject: {
      projectFolder: root,
      mainEntryPointFilePath: file,
      newlineKind: 'lf',
      compiler: {
        overrideTsconfig: {
          compilerOptions: {
            strict: true,
            module: 'preserve',
            target: 'es2022',
            skipLibCheck: true,
            types: [],
          },
          files: [...files.values()],
        },
      },
      // A type that no entry exports is still part of the signatures that use it.
      apiReport: {
        enabled: true,
        reportFileName: name,
        reportFolder,
        reportTempFolder,
        includeForgottenExports: true,
      },
      messages: {
        compilerMessageReporting: { default: { logLevel: ExtractorLogLevel.Error } },
        extractorMessageReporting: {
          default: { logLevel: ExtractorLogLevel.None },
          'ae-wrong-input-file-type': { logLevel: ExtractorLogLevel.Error },
        },
        tsdocMessageReporting: { default: { logLevel: ExtractorLogLevel.None } },
      },
    },
  });

mkdirSync(reportFolder, { recursive: true });
const configs = [...files].map(([name, file]) => configOf(name, file));
const compilerState = CompilerState.create(/** @type {ExtractorConfig} */ (configs[0]), {
  additionalEntryPoints: [...files.values()],
});
const results = configs.map((config) =>
  Extractor.invoke(config, {
    compilerState,
    localBuild: !isCheck,
    printApiReportDiff: isCheck,
    messageCallback(message) {
      if (message.logLevel === ExtractorLogLevel.Info) message.handled = true;
    },
  }),
);
rmSync(reportTempFolder, { recursive: true });

const orphans = readdirSync(reportFolder).filter((report) => !files.has(report.replace(/\.api\.md$/, '')));
for (const report of orphans) {
  if (isCheck)
    console.error(`api/${report} is the report of an entry point that package.json no longer has.`);
  else rmSync(join(reportFolder, report));
}

if (results.some(({ succeeded }) => !succeeded) || (isCheck && orphans.length)) {
  if (isCheck)
    console.error(
      'The public API differs from api/. If that is meant, run `npm run api-report` and commit it.',
    );
  process.exitCode = 1;
}
