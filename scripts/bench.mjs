import { install } from './install.mjs';
import { run } from './run.mjs';

install();
install('bench');
run('npm', ['run', 'build']);
run('node', ['bench/main.mjs', ...process.argv.slice(2)]);
