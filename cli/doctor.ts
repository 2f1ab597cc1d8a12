import { examine } from '../features/doctor/examine.ts';
import { printFindings } from '../features/doctor/print-findings.ts';
import { loadProject } from '../frameworks/node/load-project.ts';
import type { DoctorOptions } from './options.ts';

/** Says what a move from Storybook means for a project. It changes nothing. */
export async function doctor({ configDir }: DoctorOptions): Promise<void> {
  console.log(printFindings(await examine(await loadProject(process.cwd(), configDir, 'serve'))));
}
