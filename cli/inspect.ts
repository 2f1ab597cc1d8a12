import { mkdirSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { toLogText } from '../features/diff/output/to-log-text.ts';
import { askServer } from '../features/inspect/ask-server.ts';
import { formatInspection } from '../features/inspect/format-inspection.ts';
import { toPosix } from '../server/system/paths.ts';
import { runChild } from '../server/system/run-child.ts';
import { listServers } from '../server/system/server-record.ts';
import { UserError } from '../server/system/user-error.ts';
import type { Inspection, InspectRequest } from '../stories/protocol/inspection.ts';
import type { InspectOptions } from './options.ts';

async function getInspection(request: InspectRequest, configDir?: string): Promise<Inspection> {
  const root = toPosix(realpathSync(process.cwd()));
  const place = { root, configDir: toPosix(resolve(root, configDir ?? '.storybook')) };
  for (const address of listServers(place)) {
    const inspection = await askServer(address, place, request);
    if (inspection) return inspection;
  }
  console.error('Starting a server for this story. With `previewkit dev` running, it is faster.');
  // In a process of its own, so that nothing that the project's config prints gets into the answer.
  return runChild('cli/inspect-alone', { request, configDir }, { cwd: root, job: 'the server' });
}

function writePicture(file: string, { picture }: Inspection): void {
  try {
    mkdirSync(dirname(file), { recursive: true });
    // An earlier picture must not pass for this one.
    if (picture) writeFileSync(file, Buffer.from(picture.png, 'base64'));
    else rmSync(file, { force: true });
  } catch (error) {
    throw new UserError(`the picture could not be written to ${file}.`, error);
  }
}

/** Says what one story shows and does. */
export async function inspect(options: InspectOptions): Promise<void> {
  const { story_id: storyId, args, globals, selector, screenshot, json, configDir } = options;
  if (!storyId) {
    throw new UserError(
      'inspect needs the id of a story, such as button--primary. It follows /story/ in the address of the workbench.',
    );
  }
  if (screenshot && !/\.png$/i.test(screenshot))
    throw new UserError(`--screenshot writes a PNG, so end its name with .png: ${screenshot}`);
  const inspection = await getInspection({ storyId, args, globals, selector }, configDir);
  if (screenshot) writePicture(screenshot, inspection);
  const { picture, ...rest } = inspection;
  const saved = screenshot &&
    picture && { file: screenshot, width: picture.width, height: picture.height };
  if (json) console.log(JSON.stringify({ ...rest, screenshot: saved }, null, 2));
  else {
    const last = saved ? `\nPicture: ${saved.file}, ${saved.width} × ${saved.height}` : '';
    console.log(toLogText(formatInspection(inspection) + last));
  }
  process.exitCode = inspection.verdict === 'passed' ? 0 : 1;
}
