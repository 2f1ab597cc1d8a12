import { runAxe } from '../../../../addons/a11y/check/run-axe.ts';
import { wantsCheck } from '../../../../addons/a11y/check/wants-check.ts';
import type { PlayContext } from '../../../../stories/annotations.ts';

const ownReports = new WeakSet<object>();

async function check({ parameters: { a11y }, globals, abortSignal }: PlayContext) {
  try {
    if (!wantsCheck(a11y, globals)) return undefined;
    const result = await runAxe(a11y, { signal: abortSignal });
    const failure = a11y.test === 'error' ? 'failed' : 'warning';
    return { result, status: result.violations.length ? failure : 'passed' };
  } catch (error) {
    return { result: { error }, status: 'failed' };
  }
}

/** Adds the report that Storybook's accessibility addon would, and which its test runner reads. */
export async function reportA11y(context: PlayContext): Promise<void> {
  const { reports } = context.reporting;
  const findReport = () =>
    reports.findIndex((report: { type?: string }) => report?.type === 'a11y');
  // A package may have brought in that addon itself.
  const earlier = reports[findReport()];
  if (earlier && !ownReports.has(earlier)) return;
  const outcome = await check(context);
  // New args or globals lead to a new check.
  if (findReport() >= 0) reports.splice(findReport(), 1);
  if (!outcome) return;
  const report = { type: 'a11y', version: 1, ...outcome };
  ownReports.add(report);
  reports.push(report);
}
