import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { findWebKit } from '../../../scripts/browser.mjs';
import { startDisplay } from './start-display.mjs';

/** MiniBrowser's window under automation, which has room for the tests' viewport. */
const SCREEN = { width: 1024, height: 768 };
const START_MS = 30_000;
const RETRY_MS = 50;

async function findFreePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

/** The first truthy result of `attempt`. */
export async function waitFor(what, attempt) {
  for (const end = Date.now() + START_MS; Date.now() < end; await sleep(RETRY_MS)) {
    const result = await attempt();
    if (result) return result;
  }
  throw new Error(`WebKit: gave up waiting for ${what}.`);
}

async function request(url, method, body) {
  const response = await fetch(url, { method, body: body && JSON.stringify(body) });
  const { value } = await response.json();
  if (!response.ok) throw new Error(`WebKit: ${value.error}: ${value.message}`);
  return value;
}

/** Opens WebKitGTK on a display of its own, over classic WebDriver. */
export async function startSession() {
  const programs = findWebKit();
  const display = await startDisplay(programs.xvfb, SCREEN);
  const port = await findFreePort();
  const driver = spawn(programs.driver, ['--host=127.0.0.1', `--port=${port}`], {
    env: {
      ...process.env,
      DISPLAY: display.name,
      GDK_BACKEND: 'x11',
      NO_AT_BRIDGE: '1',
      // Scrollbars that take room, as in the other browsers' tests.
      GTK_OVERLAY_SCROLLING: '0',
    },
    stdio: 'ignore',
  });
  const stopPrograms = () => {
    driver.kill();
    return display.stop();
  };
  process.once('exit', stopPrograms);

  const base = `http://127.0.0.1:${port}`;
  await waitFor('its driver', () => request(`${base}/status`, 'GET').catch(() => false));
  const args = ['--automation'];
  const { sessionId } = await request(`${base}/session`, 'POST', {
    capabilities: {
      alwaysMatch: { 'webkitgtk:browserOptions': { binary: programs.browser, args } },
    },
  });
  const url = `${base}/session/${sessionId}`;
  const send = (command, body) => request(`${url}/${command}`, 'POST', body);

  return {
    display,
    send,
    /** Calls a function in the current frame, and returns what it resolves to. */
    evaluate: (fn, ...values) =>
      send('execute/sync', { script: `return (${fn})(...arguments)`, args: values }),
    async close() {
      process.off('exit', stopPrograms);
      await request(url, 'DELETE').finally(stopPrograms);
    },
  };
}
