import { once } from 'node:events';
import { createServer, request } from 'node:http';
import { connect } from 'node:net';
import { text } from 'node:stream/consumers';

const SCRIPT_PATH = '/collect-problems.js';

/** Runs first in each page and frame, and lists their problems on the top window. */
function collectProblems() {
  top.collectedProblems ??= [];
  const note = (...parts) => top.collectedProblems.push(parts.map(String).join(' '));
  for (const level of ['warn', 'error']) console[level] = note;
  // In the capture phase, this also hears of a script or picture that did not load.
  addEventListener('error', (event) => note(event.message ?? `${event.target.src} failed`), true);
  addEventListener('unhandledrejection', ({ reason }) => note(reason));
  addEventListener('securitypolicyviolation', ({ violatedDirective }) => note(violatedDirective));
}

/**
 * Serves a local site again, with `collectProblems` added to its pages. Classic WebDriver can
 * neither read the console nor run a script before the page's own.
 */
export async function startConsoleProxy({ hostname, port }) {
  const server = createServer((incoming, outgoing) => {
    if (incoming.url === SCRIPT_PATH) {
      return outgoing.setHeader('content-type', 'text/javascript').end(`(${collectProblems})()`);
    }
    const { url: path, method, headers } = incoming;
    const forwarded = request({ hostname, port, path, method, headers }, async (answer) => {
      if (!answer.headers['content-type']?.includes('html')) {
        return answer.pipe(outgoing.writeHead(answer.statusCode, answer.headers));
      }
      const { 'content-length': _length, ...kept } = answer.headers;
      const page = await text(answer);
      const script = `<script src="${SCRIPT_PATH}"></script>`;
      outgoing.writeHead(answer.statusCode, kept).end(page.replace('<head>', `$&${script}`));
    });
    incoming.pipe(forwarded.on('error', () => outgoing.destroy()));
  });
  server.on('upgrade', ({ url, headers }, socket) => {
    const lines = Object.entries(headers).map(([name, value]) => `${name}: ${value}\r\n`);
    const site = connect(port, hostname).on('error', () => socket.destroy());
    site.write(`GET ${url} HTTP/1.1\r\n${lines.join('')}\r\n`);
    socket.on('error', () => site.destroy());
    socket.pipe(site).pipe(socket);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return { port: server.address().port, close: () => server.close().closeAllConnections() };
}
