import type { Project } from '../../server/project/read-project.ts';
import { UserError } from '../../server/system/user-error.ts';
import { isPlainObject } from '../../stories/is-plain-object.ts';
import type { StoryIndex } from '../../stories/protocol/catalog.ts';
import type { Manifests } from './types.ts';

/** The manifests as `experimental_manifests` leaves them. It may add others, and empty ours. */
export async function changeManifests(
  project: Pick<Project, 'changeManifests' | 'command'>,
  own: Manifests,
  { entries }: StoryIndex,
): Promise<Manifests> {
  const manifestEntries = Object.values(entries).filter(({ tags }) => tags.includes('manifest'));
  const { meta } = own.components;
  const watch = project.command === 'serve';
  const changed = await project.changeManifests(own, { manifestEntries, watch });
  if (!isPlainObject(changed))
    throw new UserError('`experimental_manifests` must return an object of manifests, by name.');
  const given = Object.entries(changed).filter(([, manifest]) => manifest != null);
  const [badName] = given.find(([name]) => !/^\w[\w.-]*$/.test(name)) ?? [];
  if (badName !== undefined) {
    throw new UserError(
      `\`experimental_manifests\` has a manifest named "${badName}". A name becomes that of a file, and may have only letters, digits, ".", "-" and "_".`,
    );
  }
  return {
    components: { v: 0, components: {}, meta },
    docs: { v: 0, docs: {} },
    ...Object.fromEntries(given),
  };
}
