import { existsSync } from 'node:fs';
import { relative } from 'node:path';
import { survey } from '../../../../../features/diff/prepare/survey.ts';
import type { SidesRequest } from '../../../../../features/diff/sides/types.ts';
import { digestFiles } from '../../../../../features/diff/site/record/digest-files.ts';
import type { Project } from '../../../../../server/project/read-project.ts';
import { runChild } from '../../../../../server/system/run-child.ts';
import type { Affected } from '../../../../../stories/protocol/server-calls.ts';

/**
 * Makes the function that says which story files the working tree affects. Its calls take turns,
 * and one builds only if git sees other edits than the last did. So many saves cost one more
 * build, and a plugin that writes files while it builds does not start another.
 * @param signal Ends a build that is running.
 */
export function createAffectedFinder(
  { root, configDir }: Project,
  env: NodeJS.ProcessEnv,
  signal: AbortSignal,
): (mayRetry: boolean) => Promise<Affected> {
  const request: SidesRequest = {
    configDir: existsSync(configDir) ? relative(root, configDir) : undefined,
  };
  let last: { state: string; affected: Affected } | undefined;
  let turn: Promise<unknown> = Promise.resolve();

  async function find(mayRetry: boolean): Promise<Affected> {
    const { label: base, commit, changes } = await survey(root, request);
    if (!changes.length) return { base, files: [] };
    let state = `${base} ${commit}`;
    for (const { path, file } of changes) state += `\n${path} ${file && (await digestFiles(file))}`;
    if (last?.state === state && !(mayRetry && 'fault' in last.affected)) return last.affected;
    const options = { cwd: root, env, signal, job: 'the comparison' };
    const affected = await runChild<string[]>(
      'hosts/workbench/node/dev/affected/main',
      request,
      options,
    ).then((files) => ({ base, files }), toFault);
    last = { state, affected };
    return affected;
  }

  return (mayRetry) => {
    const result = turn.then(() => find(mayRetry)).catch(toFault);
    turn = result;
    return result;
  };
}

const toFault = ({ message }: Error): Affected => ({ fault: message });
