import { constants } from 'node:os';
import { join } from 'node:path';
import { inspect } from 'node:util';
import { count } from '../addons/api/text.ts';
import { Acceptance, needsAccepting } from '../features/diff/accepted/acceptance.ts';
import { readAcceptedFile } from '../features/diff/accepted/accepted-file.ts';
import { readAcceptOption } from '../features/diff/accepted/read-accept-option.ts';
import { readHistory } from '../features/diff/accepted/read-history.ts';
import { compareSides } from '../features/diff/compare-sides.ts';
import { askGit } from '../features/diff/git/run-git.ts';
import { formatTerminal } from '../features/diff/output/format-terminal.ts';
import { openInBrowser } from '../features/diff/output/open-in-browser.ts';
import { Progress } from '../features/diff/output/progress.ts';
import { checkWritable, writeReportFiles } from '../features/diff/output/report-files.ts';
import { toLogText } from '../features/diff/output/to-log-text.ts';
import { mergeParts } from '../features/diff/shards/merge-parts.ts';
import { type Part, writePart } from '../features/diff/shards/part.ts';
import { serveReview } from '../hosts/review/node/serve-review.ts';
import { writeReview } from '../hosts/review/node/write-review.ts';
import { DEFAULT_PARTS_DIR } from '../server/system/output-dir.ts';
import { createRunFolder } from '../server/system/run-folder.ts';
import { UserError } from '../server/system/user-error.ts';
import { SIGNALS } from '../server/system/with-clean-up.ts';
import { elapsed } from '../server/terminal/reporter.ts';
import { setUpLog } from '../server/terminal/set-up-log.ts';
import { MANAGER_PAGE } from '../server/vite/pages.ts';
import { ACCEPTED_FILE } from '../stories/protocol/accepted-changes.ts';
import type { DiffReport } from '../stories/protocol/diff-report.ts';
import { checkDiffOptions } from './check-diff-options.ts';
import { removeOutputs } from './diff-outputs.ts';
import { endWithLauncher } from './end-with-launcher.ts';
import type { DiffOptions } from './options.ts';

const EXIT_CODES = { nothingToAccept: 0, somethingToAccept: 1, couldNotCompare: 2 };
/** A shell adds a signal's number to this. */
const SIGNAL_CODES = 128;

type Result = Omit<Part, 'shard'>;

const print = (text: string) => console.log(toLogText(text));

const getAcceptedFile = ({ configDir = '.storybook' }: DiffOptions) =>
  join(configDir, ACCEPTED_FILE);

/** The builds, the browser and the temporary folders all end on `exit`, which a signal would skip. */
const interrupt = (signal: NodeJS.Signals) =>
  process.exit(SIGNAL_CODES + constants.signals[signal]);

function setExitCode(report: DiffReport): void {
  process.exitCode = EXIT_CODES[needsAccepting(report) ? 'somethingToAccept' : 'nothingToAccept'];
}

function createProgress({ quiet, loglevel }: DiffOptions): Progress {
  if (quiet) return new Progress(() => {});
  const { stdout, env } = process;
  const isWatched = stdout.isTTY && !env.CI && env.TERM !== 'dumb';
  const isShown = !['warn', 'error', 'silent'].includes(loglevel);
  return new Progress(console.log, isWatched && isShown ? stdout : undefined);
}

async function compare(options: DiffOptions, picturesDir: string): Promise<Result> {
  const { configDir, base, baseSite, all, each, only, shard, timeout } = options;
  const request = { configDir, base, baseSite, all, each, only, shard, timeout, picturesDir };
  const progress = createProgress(options);
  const report = await compareSides(request, progress).finally(() => progress.clear());
  const { commit } = report.base;
  return {
    report,
    options: { all, each, only },
    head: shard && commit && (await askGit({ dir: '.' }, ['rev-parse', 'HEAD'])),
    history: await readHistory(getAcceptedFile(options), commit),
    accepted: [],
  };
}

/** Compares or merges, accepts what was asked for, and writes and prints the result. */
async function run(
  options: DiffOptions,
  wanted: string[] | 'all' | undefined,
  picturesDir: string,
): Promise<Acceptance> {
  const { mergeReports, shard, outputDir, json, markdown } = options;
  const file = getAcceptedFile(options);
  const result = mergeReports
    ? mergeParts(mergeReports, picturesDir)
    : await compare(options, picturesDir);
  const acceptance = new Acceptance(file, result.report, result.history, result.accepted);
  const added = wanted && (await acceptance.accept(wanted));
  const report = acceptance.mark();
  const accepted = acceptance.listChanges();
  await writeReview(report, picturesDir, outputDir, accepted);
  writeReportFiles(report, options);
  const part = shard && writePart(DEFAULT_PARTS_DIR, { ...result, shard, accepted }, picturesDir);

  console.log(`\n${formatTerminal(report)}`);
  const written = [join(outputDir, MANAGER_PAGE), json, markdown, part].filter(Boolean);
  print(`Wrote ${written.join(', ')} in ${elapsed()}`);
  if (added) print(`Accepted ${count(added, 'cause')} in ${file}. Commit it with the change.`);
  if (needsAccepting(report) && !options.open)
    print(
      'Run it again with --open to review, with --accept to accept every cause, or with --accept ID,ID for some.',
    );
  setExitCode(report);
  return acceptance;
}

/** Serves the review until a signal comes. The exit code and the files follow what is accepted there. */
async function serve(options: DiffOptions, acceptance: Acceptance): Promise<void> {
  const server = await serveReview({
    dir: options.outputDir,
    readAcceptedIds: () => acceptance.listIds(),
    async onAccept(ids, isAccepted) {
      if (!ids.every((id) => acceptance.knows(id)))
        throw new UserError(
          'Another run has replaced this review. Start previewkit diff --open again.',
        );
      await (isAccepted ? acceptance.accept(ids) : acceptance.withdraw(ids));
      writeReportFiles(acceptance.mark(), options);
      print(
        `${isAccepted ? 'Accepted' : 'Took back'} ${count(ids.length, 'cause')} in ${getAcceptedFile(options)}`,
      );
    },
  });
  const stopped = new Promise((resolve) => {
    for (const signal of SIGNALS) process.off(signal, interrupt).on(signal, resolve);
  });
  print(`\n  Review: ${server.url}\n\nCtrl+C stops it.`);
  openInBrowser(server.url);
  await stopped;
  await server.close();
  // The file may also have been edited by hand.
  setExitCode(acceptance.mark());
}

async function start(given: DiffOptions): Promise<void> {
  removeOutputs(given);
  setUpLog(given);
  endWithLauncher();
  const mayBeBase = !(given.base ?? given.baseSite ?? given.mergeReports);
  const { wanted, base = given.base } = await readAcceptOption(given.accept, mayBeBase);
  const options = { ...given, base };
  checkDiffOptions(options);
  readAcceptedFile(getAcceptedFile(options));
  if (wanted) checkWritable(getAcceptedFile(options), 'file');

  const pictures = createRunFolder();
  const acceptance = await run(options, wanted, pictures.dir).finally(pictures.close);
  if (options.open) await serve(options, acceptance);
}

/** Says what the working tree's change did to each story. */
export async function diff(given: DiffOptions): Promise<void> {
  // Without --shard, Vitest's blob reporter writes the one part of a whole run.
  const whole = given.reporter && !given.mergeReports ? { index: 1, count: 1 } : undefined;
  const options = { ...given, shard: given.shard ?? whole };
  // Node's own code for a crash is 1, which here would mean that stories have changed.
  const fail = (code: number) => {
    if (code <= SIGNAL_CODES) process.exitCode = EXIT_CODES.couldNotCompare;
    try {
      removeOutputs(options);
    } catch {
      // The first try, at the start, has said why.
    }
  };
  process.once('exit', fail);
  for (const signal of SIGNALS) process.on(signal, interrupt);
  try {
    await start(options);
    process.off('exit', fail);
  } catch (error) {
    // A build's message quotes the user's files.
    console.error(
      toLogText(error instanceof UserError ? `previewkit: ${error.message}` : inspect(error)),
    );
    process.exitCode = EXIT_CODES.couldNotCompare;
  }
}
