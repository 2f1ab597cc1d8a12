import { existsSync, readFileSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { toRealPath } from '../../../server/system/paths.ts';
import { UserError } from '../../../server/system/user-error.ts';
import { PREVIEW_PAGE } from '../../../server/vite/pages.ts';
import { INDEX_FILE, STATUS_FILE } from '../../../stories/protocol/catalog.ts';

const REMEDY = 'Give --base-site a folder that `previewkit build` wrote.';

function hasIndex(dir: string): boolean {
  try {
    const { entries } = JSON.parse(readFileSync(join(dir, INDEX_FILE), 'utf8'));
    return typeof entries === 'object' && entries !== null;
  } catch {
    return false;
  }
}

function findFault(dir: string): string | undefined {
  if (!existsSync(dir)) return 'does not exist';
  if (!statSync(dir).isDirectory()) return 'is not a folder';
  const lacks = (name: string) => !existsSync(join(dir, name));
  if (lacks(PREVIEW_PAGE)) return `is not a built site: it has no ${PREVIEW_PAGE}`;
  if (lacks(STATUS_FILE))
    return `was built by Storybook or another tool, and not by previewkit: it has no ${STATUS_FILE}`;
  return hasIndex(dir) ? undefined : `has no ${INDEX_FILE} that can be read`;
}

/** The real path of a site that is given as the base. */
export function checkBaseSite(given: string): string {
  const dir = resolve(given);
  const fault = findFault(dir);
  if (fault) throw new UserError(`${given} ${fault}. ${REMEDY}`);
  return toRealPath(dir);
}
