import type { IndexEntry } from '../../../../stories/protocol/catalog.ts';
import type { RefConfig } from '../../../../stories/protocol/refs.ts';

/** An entry of the catalog. That of a ref has the id from this workbench's address. */
export type ListedEntry = IndexEntry & { refId?: string };

/** The project's `refs`, under the name that Storybook gives them in its page. */
export const listRefs = (): RefConfig[] =>
  Object.values((globalThis as { REFS?: Record<string, RefConfig> }).REFS ?? {});

/** The id of a ref's story in this workbench, as in Storybook's addresses. */
export const toOuterId = ({ id }: RefConfig, innerId: string): string => `${id}_${innerId}`;

export const toInnerId = ({ id }: RefConfig, outerId: string): string =>
  outerId.slice(id.length + 1);

/** The ref that an id would belong to, whether that has such a story or not. */
export const findRefByPrefix = (outerId: string): RefConfig | undefined =>
  listRefs()
    .filter(({ id }) => outerId.startsWith(`${id}_`))
    .sort((a, b) => b.id.length - a.id.length)[0];

export const getRefPreviewUrl = (ref: RefConfig, { id, type }: IndexEntry): string =>
  `${ref.url}/iframe.html?${new URLSearchParams({ id: toInnerId(ref, id), viewMode: type })}`;
