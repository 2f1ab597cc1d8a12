import { createSpy } from '../../../stories/framework-spies.ts';

/** Takes the place of one export of a file that only the server may load. */
export const createServerOnlyExport = (name: string, file: string) =>
  createSpy(name, () => {
    throw new Error(
      `previewkit: ${name}() is from ${file}, which only runs on the server. Give it a result with mocked(${name}), or replace the file with sb.mock().`,
    );
  });
