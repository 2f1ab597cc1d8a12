import { count } from '../../addons/api/text.ts';
import type { Gap } from './find-gaps.ts';

/** Modules that we do not stand in for, but that have a counterpart here. */
const COUNTERPARTS: [RegExp, string][] = [
  [/^@storybook\/[\w-]+\/vitest-plugin$/, 'storyTests() from previewkit/vitest'],
  [/^@storybook\/(jest|testing-library)$/, 'previewkit/test'],
  [/^@storybook\/[\w-]*nextjs-vite\/vite-plugin$/, 'next() from previewkit/next/vite'],
  [/^@storybook\/tanstack-react$/, 'previewkit/tanstack'],
];

/** The first file of several, and the number of the others. */
export function describeFiles(files: string[]): string {
  const [first, ...others] = new Set(files);
  return others.length ? `${first} and ${count(others.length, 'other file')}` : `${first}`;
}

function describeImport({ specifier, name, cause, isType }: Gap): string {
  if (cause === 'name') return `${isType ? 'the type ' : ''}${name} from ${specifier}`;
  return cause === 'runner' ? `${specifier}, outside the workbench` : specifier;
}

/** One phrase for each thing that is imported, however many files import it. */
export function describeGaps(gaps: Gap[]): string[] {
  return [...new Set(gaps.map(describeImport))].map((imported) => {
    const same = gaps.filter((gap) => describeImport(gap) === imported);
    const files = [...new Set(same.map(({ shown }) => shown))];
    const [, ours] = COUNTERPARTS.find(([pattern]) => pattern.test(imported)) ?? [];
    const verb = files.length > 1 ? 'import' : 'imports';
    return `${describeFiles(files)} ${verb} ${imported}${ours ? `. Use ${ours} in its place` : ''}`;
  });
}
