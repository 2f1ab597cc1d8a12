import type { ArgTypes } from '../../channel/events.ts';
import type { ArgTypesEnhancer } from '../../stories/annotations.ts';
import { getDocgen } from '../../stories/prop-types/component-docgen.ts';
import { toArgTypes } from '../../stories/prop-types/extract-arg-types.ts';
import { getCustomElements, isValidMetaData } from './given-manifest.ts';
import { findElement } from './manifest/find-element.ts';
import { readType } from './manifest/read-type.ts';
import { toPlainArgTypes } from './manifest/to-plain-arg-types.ts';
import type { Declaration, ElementDocgen } from './manifest/types.ts';

/** The element in the manifest that `preview.*` has set, unless the command's reading counts. */
function findGiven(tag: unknown): Declaration | undefined {
  const read: ElementDocgen | undefined = getDocgen(tag);
  const manifest = getCustomElements();
  if (typeof tag !== 'string' || read?.isPreferred || !isValidMetaData(manifest)) return undefined;
  return findElement(manifest, tag, { addsInherited: false });
}

export function extractArgTypes(tag: unknown): ArgTypes {
  const given = findGiven(tag);
  return given ? toPlainArgTypes(given) : toArgTypes(getDocgen(tag));
}

export const extractComponentDescription = (tag: unknown): string | undefined =>
  (findGiven(tag) ?? getDocgen(tag))?.description;

const SIMPLE_TYPES = ['enum', 'string', 'number', 'boolean'];

/**
 * A row of a given manifest has only its type's text, for which it would get a field for JSON. It
 * gets the control for that type, unless the story has said what it wants.
 */
export const readTypeTexts: ArgTypesEnhancer = ({ argTypes }) =>
  Object.fromEntries(
    Object.entries(argTypes).map(([key, row]) => {
      const text = row.table?.type?.summary;
      const isText = typeof text === 'string' && row.type?.name === text && text.includes('|');
      const type = isText && !row.control && !row.options ? readType(text)?.type : undefined;
      return [key, type && SIMPLE_TYPES.includes(type.name) ? { ...row, type } : row];
    }),
  );
