import { canOpenInEditor } from '../../../api/source/dev-server.ts';
import { removeClassHashes, removeScopes } from '../../../api/source/remove-class-hashes.ts';
import { computeTagText } from '../../scene/compute-tag.ts';
import { getName, type SpacingOptions } from '../../scene/format.ts';
import type { Winner } from '../cascade/cascade.ts';
import { explain, type Reason } from '../explain.ts';
import { findRuleSource } from '../source/find-rule-source.ts';
import { computeRows } from './compute-rows.ts';
import type { CardContent, Link } from './render-card.ts';

/** E is for the first rule with a line. For a generated rule, which has none, the component is of more use. */
function assignKeys(ofRules: Link[], ofVariables: Link[]): void {
  const toId = ({ place }: Link) => `${place.file}:${place.line}`;
  const first = ofRules.find(({ place }) => place.line);
  const links = [...ofRules, ...ofVariables];
  const ids = [...new Set([first && toId(first), ...links.map(toId)])];
  for (const link of links) link.key = 'E23456789'[ids.indexOf(toId(link))];
}

/** A selector without what the tools have added to it. */
function asWritten(rule: string, file = ''): string {
  if (/\.(vue|svelte)$/.test(file)) return removeClassHashes(removeScopes(rule));
  return /\.module\.\w+$/.test(file) ? removeClassHashes(rule) : rule;
}

const describeClosed = (href: string) =>
  `A stylesheet from ${URL.canParse(href) ? new URL(href).host : 'another site'} cannot be read and might win, so rules are left out. Load it with <link crossorigin>.`;

/** All that the card says about an element's lengths. */
export async function readContent(element: Element, options: SpacingOptions): Promise<CardContent> {
  const { model, reasons, closed } = explain(element);
  const winners = reasons.flatMap(({ cause, variable }) => [cause?.winner, variable]);
  const sources = new Map(
    await Promise.all(
      winners.map(async (each) => [each, each && (await findRuleSource(each))] as const),
    ),
  );
  const toLink = (winner: Winner | undefined): Link | undefined => {
    const place = sources.get(winner);
    return place && { place, opens: place.isOnDisk && canOpenInEditor() };
  };
  const areTogether = (a: Reason, b: Reason) =>
    sources.get(a.cause?.winner)?.line === sources.get(b.cause?.winner)?.line;
  const rows = computeRows(reasons, options, areTogether).map(({ cause, variable, ...row }) => {
    const [link, variableLink] = [toLink(cause?.winner), toLink(variable)];
    return {
      ...row,
      rule: row.rule && asWritten(row.rule, link?.place.file),
      link,
      variable: variable && variableLink && { name: variable.name, link: variableLink },
    };
  });

  const openable = (links: (Link | undefined)[]) =>
    links.flatMap((link) => (link?.opens ? link : []));
  assignKeys(
    openable(rows.map(({ link }) => link)),
    openable(rows.map(({ variable }) => variable?.link)),
  );
  const notes = [...new Set(closed.map(describeClosed))];
  if (rows.length === 0 && notes.length === 0)
    notes.push('It has no margin, padding or gap, and no rule is known to set its size.');
  return { title: computeTagText(getName(element), model, options), rows, notes };
}
