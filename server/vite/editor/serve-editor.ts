import type { IncomingMessage } from 'node:http';
import { relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Connect, ViteDevServer } from 'vite';
import { DEV_SERVER_KEY, SOURCE_CHANGED } from '../../../addons/api/source/dev-server.ts';
import { listCallers } from '../../../addons/api/source/list-callers.ts';
import type { SourcePlace, Traced } from '../../../addons/api/source/types.ts';
import { CALL_PATH } from '../../../stories/protocol/server-calls.ts';
import { COMPONENT_FILE } from '../../system/find-script.ts';
import { isProjectFile } from '../../system/own-package.ts';
import { toPosix } from '../../system/paths.ts';
import { readText } from '../../system/read-text.ts';
import { readUrl } from '../read-request.ts';
import { getStatus, isFromOwnPage, Refusal, serveCalls } from '../serve-calls.ts';
import { createTracer } from './create-tracer.ts';
import { findInside, openFile } from './open-file.ts';
import { watchServedVersions } from './served-versions.ts';

/** The statements that tell a page that its server answers these calls, and of each edit. */
export const OFFER_EDITOR = `globalThis[Symbol.for('${DEV_SERVER_KEY}')] = '${CALL_PATH}';
import.meta.hot.on('vite:afterUpdate', () => dispatchEvent(new Event('${SOURCE_CHANGED}')));`;

/** The project is all that Vite may serve: by default the workspace, with its other packages. */
const open = ({ config }: ViteDevServer, root: string, place: SourcePlace) =>
  openFile([root, ...config.server.fs.allow], root, place);

/** Answers the calls that find a place in the source, and that open one. */
export function serveEditor(server: ViteDevServer, root: string): Connect.NextHandleFunction {
  const versions = watchServedVersions(server);
  const trace = createTracer(server, root, versions);
  const calls = serveCalls({
    traceCallers: ({ callers }) =>
      Promise.all(
        callers.map((text): Traced | Promise<Traced> => {
          const [caller] = listCallers(text);
          return caller ? trace(caller).catch(() => 'unknown') : 'unknown';
        }),
      ),
    async locateTag(tag) {
      const file = findInside([root, ...server.config.server.fs.allow], root, tag.file);
      if (!COMPONENT_FILE.test(file) || !isProjectFile(file))
        throw new Refusal(404, `${tag.file} is no component of the project.`);
      const { locateTag } = await import('./locate-tag.ts');
      return { file: toPosix(relative(root, file)), ...locateTag(readText(file).text, tag) };
    },
    openInEditor: (place) => open(server, root, place).then(() => null),
  });
  return (request, response, next) => {
    versions.noteRequest(request.originalUrl ?? '');
    calls(request, response, next);
  };
}

/** Over plain HTTP to another machine, a browser's GET says where it came from only by its referrer. */
function isOwnGet(request: IncomingMessage): boolean {
  const { origin, referer = '', host, 'user-agent': agent } = request.headers;
  if (origin || request.headers['sec-fetch-site']) return isFromOwnPage(request);
  return URL.canParse(referer) ? new URL(referer).host === host : !agent?.startsWith('Mozilla/');
}

function toPath(given: string): string {
  try {
    return given.startsWith('file://') ? fileURLToPath(given) : given;
  } catch {
    throw new Refusal(400, `${given} is not the address of a file on this machine.`);
  }
}

/** Answers in place of Vite's own route, which opens any file for any page. */
export function guardViteRoute(server: ViteDevServer, root: string): Connect.NextHandleFunction {
  async function answer(request: IncomingMessage) {
    if (!isOwnGet(request)) throw new Refusal(403, "Only this server's pages may call it.");
    const given = readUrl(request).query.get('file');
    if (!given) throw new Refusal(400, 'Name a file, as in ?file=src/Button.tsx:12:3.');
    const [, path = '', line = 1, column = 1] = /^(.*?)(?::(\d+)(?::(\d+))?)?$/s.exec(given) ?? [];
    await open(server, root, { file: toPath(path), line: Number(line), column: Number(column) });
  }

  return (request, response, next) => {
    // Vite's route also takes other cases, longer paths and a whole URL.
    if (!/[\\/]__open-in-editor/i.test(readUrl(request).path)) return next();
    answer(request).then(
      () => response.end(),
      (error: Error) =>
        response
          .writeHead(getStatus(error), {
            'content-type': 'text/plain; charset=utf-8',
          })
          .end(error.message),
    );
  };
}
