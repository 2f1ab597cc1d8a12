import { existsSync, readFileSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { globSync } from 'tinyglobby';
import { toRealPath } from '../../../server/system/paths.ts';
import { UserError } from '../../../server/system/user-error.ts';
import { PREVIEW_PAGE } from '../../../server/vite/pages.ts';
import { CAPTURE_SCRIPT } from '../../../stories/protocol/capture.ts';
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

/** Whether the site's page looks for the script that reads its stories. */
const canBeDriven = (dir: string): boolean =>
  globSync('**/*.{js,mjs}', { cwd: dir, absolute: true }).some((file) =>
    readFileSync(file).includes(CAPTURE_SCRIPT.global),
  );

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
  if (!canBeDriven(dir)) {
    throw new UserError(
      `${given} was built by a previewkit that had no \`diff\`, so its stories cannot be read. Name the git revision that it was built from in place of --base-site, or build it again with this previewkit.`,
    );
  }
  return toRealPath(dir);
}
