import { isRecord } from '../../../addons/api/records.ts';
import { UserError } from '../../../server/system/user-error.ts';

const TAG_LISTS = ['include', 'exclude', 'skip'];

/** A mistake here would quietly change which stories are tested. */
export function checkOptions(options: { tags?: unknown; initialGlobals?: unknown }): void {
  const { tags = {}, initialGlobals = {} } = options;
  const refuse = (problem: string) => new UserError(`in storyTests(), ${problem}.`);
  if (!isRecord(initialGlobals)) throw refuse('`initialGlobals` must be an object');
  if (!isRecord(tags)) throw refuse(`\`tags\` must be an object with ${TAG_LISTS.join(', ')}`);
  for (const [name, list = []] of Object.entries(tags)) {
    if (!TAG_LISTS.includes(name))
      throw refuse(`\`tags.${name}\` is none of ${TAG_LISTS.join(', ')}`);
    if (!Array.isArray(list) || list.some((tag) => typeof tag !== 'string'))
      throw refuse(`\`tags.${name}\` must be a list of tags`);
  }
}
