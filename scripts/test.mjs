import { install } from './install.mjs';
import { run } from './run.mjs';

install();
install('test/react18');
// Imported late: it needs Playwright, which a fresh clone has only now.
const { chromiumOptions } = await import('./chromium.mjs');
console.log(`Testing in ${chromiumOptions().executablePath}`);
run('npm', ['run', 'build']);
run('npx', ['vitest', 'run', ...process.argv.slice(2)]);
