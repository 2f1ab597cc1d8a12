// Loaded with --import into a command and every Node process below it. It counts their steps, and
// sends the command a signal at one of them. killer.mjs has the other side.
import { ChildProcess } from 'node:child_process';
import fs from 'node:fs';
import { ServerResponse } from 'node:http';
import { syncBuiltinESMExports } from 'node:module';
import { join, resolve } from 'node:path';

const { closeSync, fstatSync, openSync, writeFileSync, writeSync } = fs;
const { log, project, point } = JSON.parse(process.env.SIGNAL_PLAN);
process.env.SIGNAL_TARGET ??= process.pid;
const command = Number(process.env.SIGNAL_TARGET);

/** Adds to a file that all the processes share, and returns its size. */
function append(name, text) {
  const handle = openSync(join(log, name), 'a');
  writeSync(handle, text);
  const { size } = fstatSync(handle);
  closeSync(handle);
  return size;
}

function takeStep(kind, onDeath) {
  const count = append(kind, '.');
  if (kind !== point?.kind || count < point.count || append('sent', '.') > 1) return;
  if (point.way === 'SIGKILL' && process.pid === command) onDeath?.();
  // A terminal signals the whole group.
  if (point.way === 'Ctrl+C') process.kill(-command, 'SIGINT');
  else process.kill(command, point.way);
}

function isInProject(target) {
  if (typeof target === 'number') return true;
  const path = resolve(String(target));
  return path.startsWith(project) && !/node_modules|\.timestamp-/.test(path.slice(project.length));
}

for (const name of ['writeFile', 'rename', 'rm', 'cp']) {
  for (const [owner, key] of [
    [fs, `${name}Sync`],
    [fs.promises, name],
  ]) {
    const original = owner[key];
    owner[key] = (target, ...rest) => {
      const [content] = rest;
      const writeHalf = () => writeFileSync(target, content.slice(0, content.length / 2));
      takeStep(isInProject(target) ? 'change' : 'scratch', name === 'writeFile' ? writeHalf : null);
      return original(target, ...rest);
    };
  }
}
syncBuiltinESMExports();

const { spawn } = ChildProcess.prototype;
ChildProcess.prototype.spawn = function (...args) {
  const result = spawn.apply(this, args);
  if (this.pid) append('pids', `${this.pid} `);
  takeStep('start');
  return result;
};

const { end } = ServerResponse.prototype;
ServerResponse.prototype.end = function (...args) {
  takeStep('answer');
  return end.apply(this, args);
};
