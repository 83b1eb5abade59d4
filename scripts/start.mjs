import { install } from './install.mjs';
import { run } from './run.mjs';

install();
run('npx', ['vite', 'examples', ...process.argv.slice(2)]);
