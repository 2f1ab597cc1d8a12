// Loaded with --import. Kills the process at the KILL_AT-th change of a file in the working folder.
// A file that was being written is left with half of its text.
import fs from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import { resolve } from 'node:path';

const { writeFileSync } = fs;
let left = Number(process.env.KILL_AT);
delete process.env.NODE_OPTIONS;

for (const name of ['writeFile', 'rename', 'rm', 'cp']) {
  for (const [owner, key] of [
    [fs, `${name}Sync`],
    [fs.promises, name],
  ]) {
    const original = owner[key];
    owner[key] = (target, ...rest) => {
      const path = resolve(String(target));
      if (
        path.startsWith(process.cwd()) &&
        !/node_modules|\.timestamp-/.test(path) &&
        --left === 0
      ) {
        if (name === 'writeFile') writeFileSync(path, rest[0].slice(0, rest[0].length / 2));
        process.kill(process.pid, 'SIGKILL');
      }
      return original(target, ...rest);
    };
  }
}
syncBuiltinESMExports();
