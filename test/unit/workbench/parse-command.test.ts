// @vitest-environment node
import { expect, test } from 'vitest';
import { parseCommand } from '../../../cli/parse-command.ts';

const parse = (line) => parseCommand(line.split(' ').filter(Boolean));

test.each([
  ['', { name: 'help' }],
  ['build -h', { name: 'help' }],
  ['dev', { name: 'dev', host: '127.0.0.1', port: undefined, open: false }],
  ['dev --host -p 0', { host: '0.0.0.0', port: 0 }],
  ['dev --host ::1 --port=80 -c conf', { host: '::1', port: 80, configDir: 'conf' }],
  ['build', { outputDir: 'previewkit-static' }],
  ['build -o site', { outputDir: 'site' }],
  ['build -o 007 --config-dir=1e3', { outputDir: '007', configDir: '1e3' }],
  ['build -o build', { name: 'build', outputDir: 'build' }],
  ['-c conf dev -p80 --open -p 81', { name: 'dev', configDir: 'conf', port: 81, open: true }],
  ['dev -p6007 --host', { port: 6007, host: '0.0.0.0' }],
  ['help', { name: 'help' }],
  ['dev -v', { name: 'version' }],
])('reads "%s"', (line, expected) => {
  expect(parse(line)).toMatchObject(expected);
});

test.each([
  ['serve', '"serve" is not a command'],
  ['dev --prot 1', 'dev has no option --prot'],
  ['build --port 1', 'build has no option --port'],
  ['dev --port 1e3', 'a number from 0 to 65535, not "1e3"'],
  ['dev --port -1', 'not "-1"'],
  ['dev --host=', '--host needs a value'],
  ['build -o', '-o needs a value'],
  ['build site', 'but got "site"'],
])('refuses "%s"', (line, message) => {
  expect(() => parse(line)).toThrow(message);
});
