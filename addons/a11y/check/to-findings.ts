import type { AxeResults, NodeResult, Result } from 'axe-core';
import type { Finding, Findings, FoundElement } from '../types.ts';

const IMPACTS = ['critical', 'serious', 'moderate', 'minor', undefined];

/** axe gives one step for each frame and shadow root on the way. */
const joinSteps = (steps: NodeResult['target'] = []) => steps.flat().join(' >>> ');

function toElement({ target, ancestry, html, any, all, none }: NodeResult): FoundElement {
  const related = [...any, ...all, ...none].flatMap((check) => check.relatedNodes ?? []);
  const label = joinSteps(target);
  // A highlight looks for the first step in every root, where only a whole path is unique.
  const inner = target?.flat().slice(1) ?? [];
  return {
    selector: joinSteps(ancestry ? [...ancestry.flat().slice(0, 1), ...inner] : target),
    label,
    html: html ?? '',
    anyOf: any.map(({ message }) => message),
    allOf: [...all, ...none].map(({ message }) => message),
    related: [...new Set(related.map((each) => joinSteps(each.target)))].filter(
      (each) => each && each !== label,
    ),
  };
}

const toFinding = ({ id, help, description, helpUrl, impact, nodes }: Result): Finding => ({
  id,
  title: help || id,
  description: description ?? '',
  // A project's own rule can give any text here.
  helpUrl: /^https?:\/\//i.test(helpUrl) ? helpUrl : undefined,
  impact: impact ?? undefined,
  elements: nodes.map(toElement),
});

const toList = (results: Result[]) =>
  results.map(toFinding).sort((a, b) => IMPACTS.indexOf(a.impact) - IMPACTS.indexOf(b.impact));

/** What the panel shows of axe's results, as plain data, with the gravest first. */
export const toFindings = ({ violations, incomplete, passes }: AxeResults): Findings => ({
  violations: toList(violations),
  incomplete: toList(incomplete),
  passes: toList(passes),
});
