import { run } from './run.mjs';

run('npx', ['tsc', '-p', 'tsconfig.build.json']);
