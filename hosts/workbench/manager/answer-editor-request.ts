import type { ManagerApi } from '../../../addons/api/manager/types.ts';
import { openInEditor } from '../../../addons/api/source/open-in-editor.ts';
import type { SourcePlace } from '../../../addons/api/source/types.ts';
import { logger } from '../../../logger/logger.ts';

/** Does what Storybook's server does for `openInEditorRequest`, and resolves with its response. */
export async function answerEditorRequest(api: ManagerApi, request?: Partial<SourcePlace>) {
  const { file, line, column } = request ?? {};
  let error: string | null = null;
  try {
    if (!file) throw new Error('Name the file to open, as in { file: "./src/Button.tsx" }.');
    await openInEditor({ file, line: line ?? undefined, column: column ?? undefined });
  } catch (cause) {
    error = (cause as Error).message;
    logger.warn(`previewkit: ${error}`);
  }
  const response = { file, line, column, error };
  api.emit('openInEditorResponse', response);
  return response;
}
