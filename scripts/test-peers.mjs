import { install } from './install.mjs';
import { run } from './run.mjs';

install();
install('test/peers/lowest');
install('test/peers/react-19.0');
run('npx', ['vitest', 'run', '--config', 'test/peers/vitest.config.mjs', ...process.argv.slice(2)]);
