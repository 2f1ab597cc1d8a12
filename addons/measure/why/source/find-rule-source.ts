import { remember } from '../../../api/remember.ts';
import { canOpenInEditor } from '../../../api/source/dev-server.ts';
import { findSourcePlace } from '../../../api/source/find-source-place.ts';
import type { SourcePlace } from '../../../api/source/types.ts';
import { withoutQuery } from '../../../api/text.ts';
import type { Winner } from '../cascade/cascade.ts';
import { findStatement, getSheetText } from '../cascade/find-statement.ts';
import { computePosition, type Statement } from '../css/scan-statements.ts';
import { hasMap, traceStatement } from './trace-statement.ts';

export interface RuleSource extends SourcePlace {
  /** Whether `file` is a path. If not, it is the address of a sheet. */
  isOnDisk: boolean;
}

// An edit gives the page a new sheet, so neither goes out of date.
const texts = new WeakMap<CSSStyleSheet, Promise<string>>();
const places = new WeakMap<Statement, Promise<SourcePlace | undefined>>();

function resolveSource(source: string, moduleFile: string): string {
  if (source.startsWith('file://')) return decodeURI(source).replace(/^file:\/\/(\/(?=\w:))?/, '');
  const folder = /^(\/|\w:)/.test(source) ? '' : moduleFile.replace(/[^/]*$/, '');
  return withoutQuery(folder + source);
}

/** Vite puts the id of a module on its `<style>`. */
function findInModule(winner: Winner, sheet: CSSStyleSheet): SourcePlace | undefined {
  const id = (sheet.ownerNode as Element | null)?.getAttribute?.('data-vite-dev-id') ?? '';
  // The id of a virtual module is no path.
  if (!/^(\/(?!@|__)|\w:\/)/.test(id)) return undefined;
  const file = withoutQuery(id);
  const text = getSheetText(sheet);
  const statement = text && findStatement(winner, text);
  const place = statement && traceStatement(sheet, text, statement);
  return place ? { ...place, file: resolveSource(place.file, file) } : { file };
}

/** Only the dev server knows the file behind an address. Where it has no map, it compares the two. */
async function findInLinked(winner: Winner, sheet: CSSStyleSheet, url: URL) {
  if (!canOpenInEditor() || url.origin !== location.origin) return undefined;
  const text = await remember(texts, sheet, () =>
    fetch(url, { headers: { accept: 'text/css' } })
      .then((response) => response.text())
      .catch(() => ''),
  );
  const statement = findStatement(winner, text);
  if (!statement) return undefined;
  return remember(places, statement, async () => {
    const { line, column } = computePosition(text, statement.start);
    // Vite's name for a stylesheet that is served as one, and not as a script.
    const direct = `${url.origin}${url.pathname}?direct`;
    const place = await findSourcePlace({ url: direct, line, column: column + 1 });
    const isSure = !hasMap(text) || traceStatement(sheet, text, statement)?.line === place?.line;
    return isSure ? place : place && { file: place.file };
  });
}

/** The file of a declaration, with its line if that is known. CSS-in-JS has neither. */
export async function findRuleSource(winner: Winner): Promise<RuleSource | undefined> {
  const sheet = winner.rule?.sheet;
  // A constructed sheet may have the page's address, but it has no owner.
  if (!sheet || !(sheet.ownerNode || sheet.ownerRule)) return undefined;
  const url = sheet.href?.startsWith('http') ? new URL(sheet.href) : undefined;
  const place = url ? await findInLinked(winner, sheet, url) : findInModule(winner, sheet);
  return place
    ? { ...place, isOnDisk: true }
    : url && { file: url.origin + url.pathname, isOnDisk: false };
}
