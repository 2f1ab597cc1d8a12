import { parseExpression } from '@babel/parser';
import type { ObjectExpression } from '@babel/types';
import { readManifest } from '../../server/system/read-manifest.ts';
import { UserError } from '../../server/system/user-error.ts';

const SCRIPTS = {
  stories: 'previewkit dev',
  'stories:build': 'previewkit build',
  'stories:test': 'previewkit test',
};

/** The scripts that a package.json has neither by name nor by command. */
export function listMissingScripts(file: string): [string, string][] {
  const { scripts = {} } = readManifest(file);
  const commands = Object.values(scripts);
  return Object.entries(SCRIPTS).filter(
    ([name, command]) => !(name in scripts) && !commands.some((each) => each.includes(command)),
  );
}

/** The text of a package.json with more scripts. Every character that it had stays. */
export function addScripts(manifest: string, scripts: [string, string][]): string {
  const newline = manifest.includes('\r\n') ? '\r\n' : '\n';
  const unit = /^[ \t]+(?=")/m.exec(manifest)?.[0] ?? '  ';
  const append = ({ properties, start }: ObjectExpression, lines: string[], depth: number) => {
    const at = properties.at(-1)?.end ?? (start ?? 0) + 1;
    const added = lines.map((line) => newline + unit.repeat(depth) + line).join(',');
    const text = properties.length ? `,${added}` : added + newline + unit.repeat(depth - 1);
    return manifest.slice(0, at) + text + manifest.slice(at);
  };
  const whole = parseExpression(manifest);
  if (whole.type !== 'ObjectExpression') throw new UserError('package.json holds no object.');
  const [existing] = whole.properties.flatMap((each) =>
    each.type === 'ObjectProperty' &&
    each.key.type === 'StringLiteral' &&
    each.key.value === 'scripts'
      ? each.value
      : [],
  );
  if (existing && existing.type !== 'ObjectExpression')
    throw new UserError('"scripts" in package.json is not an object.');
  const lines = scripts.map(([name, command]) => `"${name}": "${command}"`);
  return existing
    ? append(existing, lines, 2)
    : addScripts(append(whole, ['"scripts": {}'], 1), scripts);
}
