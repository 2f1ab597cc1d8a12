import { canOpenInEditor } from '../../../api/source/dev-server.ts';
import { removeClassHashes } from '../../../api/source/remove-class-hashes.ts';
import { computeTagText } from '../../scene/compute-tag.ts';
import { getName, type SpacingOptions } from '../../scene/format.ts';
import { explain, type Reason } from '../explain.ts';
import { findRuleSource } from '../source/find-rule-source.ts';
import { computeRows } from './compute-rows.ts';
import type { CardContent, Link } from './render-card.ts';

/** E is for the first place with a line. For a generated rule, which has none, the component is of more use. */
function assignKeys(links: Link[]): void {
  const toId = ({ place }: Link) => `${place.file}:${place.line}`;
  const first = links.find(({ place }) => place.line);
  const ids = [...new Set([first && toId(first), ...links.map(toId)])];
  for (const link of links) link.key = 'E23456789'[ids.indexOf(toId(link))];
}

const describeClosed = (href: string) =>
  `A stylesheet from ${URL.canParse(href) ? new URL(href).host : 'another site'} cannot be read and might win, so rules are left out. Load it with <link crossorigin>.`;

/** All that the card says about an element's lengths. */
export async function readContent(element: Element, options: SpacingOptions): Promise<CardContent> {
  const { model, reasons, closed } = explain(element);
  const sources = new Map(
    await Promise.all(
      reasons.map(
        async ({ cause }) => [cause, cause && (await findRuleSource(cause.winner))] as const,
      ),
    ),
  );
  const areTogether = (a: Reason, b: Reason) =>
    sources.get(a.cause)?.line === sources.get(b.cause)?.line;
  const rows = computeRows(reasons, options, areTogether).map(({ cause, ...row }) => {
    const place = sources.get(cause);
    const link: Link | undefined = place && { place, opens: place.isOnDisk && canOpenInEditor() };
    const isModule = /\.module\.\w+$/.test(place?.file ?? '');
    return { ...row, rule: row.rule && isModule ? removeClassHashes(row.rule) : row.rule, link };
  });

  assignKeys(rows.flatMap(({ link }) => (link?.opens ? link : [])));
  const notes = [...new Set(closed.map(describeClosed))];
  if (rows.length === 0 && notes.length === 0)
    notes.push('It has no margin, padding or gap, and no rule is known to set its size.');
  return { title: computeTagText(getName(element), model, options), rows, notes };
}
