import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { ensureInstalled, root, run } from './run.mjs';

ensureInstalled();
run('npm', ['run', '--silent', 'build']);

// In this process, so that no server outlives this script.
process.chdir(join(root, 'examples'));
process.argv.splice(2, 0, 'dev');
await import(pathToFileURL(join(root, 'dist/cli/bin.js')).href);
