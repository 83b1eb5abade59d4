import { install } from './install.mjs';
import { run } from './run.mjs';

install();
install('test/next');
run('npm', ['run', 'build']);
run('npx', ['vitest', 'run', '--config', 'test/next/vitest.config.mjs', ...process.argv.slice(2)]);
