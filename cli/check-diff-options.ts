import { existsSync } from 'node:fs';
import { checkReportFiles, checkWritable } from '../features/diff/output/report-files.ts';
import { checkReviewFolder } from '../hosts/review/node/write-review.ts';
import { DEFAULT_PARTS_DIR } from '../server/system/output-dir.ts';
import { UserError } from '../server/system/user-error.ts';
import type { DiffOptions } from './options.ts';

/** Refuses what would otherwise fail, or be passed over, only after the whole comparison. */
export function checkDiffOptions(options: DiffOptions): void {
  const { base, baseSite, all, each, only, shard, mergeReports, configDir, outputDir } = options;
  if (base && baseSite)
    throw new UserError(`both ${base} and --base-site ${baseSite} name the base. Give only one.`);
  const forShards = {
    'a base': base ?? baseSite,
    '--all': all,
    '--each': each.length,
    '--only': only.length,
    '--shard': shard,
  };
  const [idle] = Object.entries(forShards).find(([, given]) => given) ?? [];
  if (mergeReports && idle)
    throw new UserError(`--merge-reports compares nothing, so give ${idle} to the shards instead.`);
  const globals = each.map(({ global }) => global);
  const twice = globals.find((name, index) => globals.indexOf(name) < index);
  if (twice)
    throw new UserError(`--each names ${twice} twice. List its values once: ${twice}=a,b.`);
  if (configDir && !mergeReports && !existsSync(configDir))
    throw new UserError(`the config folder ${configDir} does not exist.`);
  checkReportFiles(options);
  checkWritable(outputDir, 'folder');
  checkReviewFolder(outputDir);
  if (shard) checkWritable(DEFAULT_PARTS_DIR, 'folder');
}
