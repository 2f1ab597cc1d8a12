import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { globSync } from 'tinyglobby';
import { INDEX_FILE, type StoryIndex } from '../../../../../stories/protocol/catalog.ts';

/** How a story file hands over its prop types, also once it is minified. */
const SETS_PROP_TYPES = /\.setFile\(["'`]\.\.?\//;

/** What `previewkit build` chose for a site that can show in a story. `--test` leaves out both. */
export function readLikeSite(dir: string): { keepsNames: boolean; hasPropTypes: boolean } {
  const read = (file: string) => readFileSync(join(dir, file), 'utf8');
  const index: StoryIndex = JSON.parse(read(INDEX_FILE));
  return {
    keepsNames: Object.values(index.entries).some(({ type }) => type === 'docs'),
    hasPropTypes: globSync('assets/*.js', { cwd: dir }).some((it) =>
      SETS_PROP_TYPES.test(read(it)),
    ),
  };
}
