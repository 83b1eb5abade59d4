import { install } from './install.mjs';
import { run } from './run.mjs';

install();
run('npx', ['vitest', 'run', '--config', 'test/engines/vitest.config.mjs', ...process.argv.slice(2)]);
