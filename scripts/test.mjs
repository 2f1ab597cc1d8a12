import { ensureInstalled, run } from './run.mjs';

ensureInstalled();
run('npm', ['run', 'build']);
run('npx', ['vitest', 'run', ...process.argv.slice(2)]);
