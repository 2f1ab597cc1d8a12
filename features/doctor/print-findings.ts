import type { Findings } from './examine.ts';

const indent = (text: string, mark: string) =>
  `  ${mark} ${text.replaceAll('\n', `\n${' '.repeat(mark.length + 3)}`)}`;

function printSection(title: string, items: string[], isNumbered = false): string {
  const lines = items.map((item, index) => indent(item, isNumbered ? `${index + 1}.` : '-'));
  return `${title}\n${lines.join('\n') || '  Nothing'}`;
}

/** The report of `previewkit doctor`. */
export function printFindings({ works, lost, removable, staying, steps }: Findings): string {
  const reasons = [...staying]
    .toSorted(([a], [b]) => (a < b ? -1 : 1))
    .map(([name, all]) => `${name}:${all.length > 1 ? '\n' : ' '}${all.join('\n')}`);
  return [
    printSection('What works', works),
    printSection('What is lost', lost),
    printSection('Packages that can go', removable),
    printSection('Packages that stay', reasons),
    printSection('What to do', steps, true),
  ].join('\n\n');
}
