import fc from 'fast-check';
import { describe, expect, onTestFinished, test } from 'vitest';
import { serveReview } from '../../../hosts/review/node/serve-review.ts';
import { CALL_PATH } from '../../../stories/protocol/server-calls.ts';
import { runs } from '../../support/runs.ts';
import { toId } from '../../unit/diff/make-report.ts';
import { writeShard } from '../diff/repo.mjs';
import { useProject } from '../workbench/project.mjs';
import { askMcp, MCP_HEADERS, send } from './calls.mjs';
import { listInputs, listToolInputs, useGuardedServer } from './guarded-project.mjs';

const DEPTH = 20_000;
const DEEP = `${'{"a":'.repeat(DEPTH)}1${'}'.repeat(DEPTH)}`;

const text = fc.oneof(
  { weight: 1, arbitrary: fc.string({ unit: 'binary' }) },
  {
    weight: 4,
    arbitrary: fc.constantFrom(
      ...['', ' ', '.', '..', '/', '\0', 'a\0b', '%', '\ud800', '-x', '--help', 'x'.repeat(5000)],
      ...['__proto__', 'constructor', 'file://', 'file:///%', 'src/A.vue/a', 'at f (http://[:1:1)'],
      ...['null', '[]', '[null]', '{"__proto__":{}}', '() => {', DEEP],
      `[{"name":"a","before":1,"after":${DEEP},"isInherited":false,"options":[]}]`,
    ),
  },
);
const anything = fc.oneof(text, fc.jsonValue({ maxDepth: 2 }), fc.constant(undefined));

/** A value with one part changed, mostly to another of its type, which gets past the first check. */
function mutate(value) {
  if (typeof value === 'object' && Object.keys(value).length) {
    const inner = Object.entries(value).map(([key, each]) =>
      mutate(each).map((changed) => Object.assign(structuredClone(value), { [key]: changed })),
    );
    return fc.oneof({ weight: 8, arbitrary: fc.oneof(...inner) }, anything);
  }
  const alike = { string: text, number: fc.constantFrom(-1, 0.5, 1e21) }[typeof value] ?? anything;
  return fc.oneof({ weight: 4, arbitrary: alike }, anything);
}

/** The JSON of a changed value, which is now and then cut off. */
const toBody = (value) =>
  fc
    .tuple(mutate(value), fc.option(fc.nat(60), { freq: 8 }))
    .map(([each, keep]) => (JSON.stringify(each) ?? ' ').slice(0, keep === null ? 9 : undefined));

/** What the engine says of a value that our code did not expect. */
const CRASH =
  /TypeError|RangeError|ERR_[A-Z]|E[A-Z]{4,}:|Cannot read prop|call stack|\n\s+at .*:\d/;

const check = (arbitrary, count, run, examples = []) =>
  fc.assert(fc.asyncProperty(arbitrary, run), {
    seed: 1,
    numRuns: runs(count),
    endOnFailure: true,
    examples: examples.map((each) => [each]),
  });

describe.skipIf(process.platform === 'win32')('whatever is sent,', () => {
  const server = useGuardedServer();

  async function expectUnharmed() {
    const { status, body } = await send(server.url, '/index.json');
    expect([status, body]).toEqual([200, expect.stringContaining('a--one')]);
    expect(server.output()).not.toMatch(CRASH);
  }

  // Any input that gets through starts a build or a test run, and has no text to get wrong.
  const COSTLY = ['affected', 'watchTests'];

  test('a call is answered or refused, and a refused save writes nothing', async () => {
    for (const [name, input] of Object.entries(listInputs(server, 'src/A.vue'))) {
      if (COSTLY.includes(name)) continue;
      const isSave = name === 'saveStory';
      const sound = isSave ? listInputs(server).saveStory : input;
      const before = server.readAll()[0];
      const original = { 'src/a.stories.jsx': before['src/a.stories.jsx'] };
      await check(toBody(sound), isSave ? 120 : 25, async (body) => {
        const answer = await send(server.url, CALL_PATH + name, { body });
        const where = `${name} ${body.slice(0, 300)} gave ${answer.body.slice(0, 300)}`;
        expect(answer.status, where).toBeLessThan(500);
        expect(answer.body, where).not.toMatch(CRASH);
        if (!isSave) return;
        if (answer.body.startsWith('{"version"')) server.write(original);
        expect(server.readAll()[0], where).toEqual(before);
      });
    }
    await expectUnharmed();
  });

  test('an MCP tool answers or refuses in a sentence', async () => {
    for (const [name, input] of Object.entries(listToolInputs('none'))) {
      const startsProcess = ['diff', 'stories-changed'].includes(name);
      // Without a revision, it would build the project.
      const changed = name === 'stories-changed' ? fc.record({ since: text }) : mutate(input);
      const examples =
        name === 'stories-changed' ? [{ since: 'a\0b' }, { since: DEEP + DEEP }] : [];
      const run = async (given) => {
        const answer = await askMcp(server.url, 'tools/call', { name, arguments: given });
        const [shown, got] = [given, answer].map((each) => `${JSON.stringify(each)}`.slice(0, 400));
        expect(answer.status, `${name} ${shown} gave ${got}`).toBeLessThan(500);
        const said = answer.result?.content[0].text ?? answer.error.message;
        expect(said, `${name} ${shown}`).not.toMatch(CRASH);
      };
      await check(changed, startsProcess ? 3 : 8, run, examples);
    }
    await expectUnharmed();
  });

  test('an address of ours is answered or refused', async () => {
    const routes = [
      ...['/__open-in-editor?file=', '/node-imports.json?file=', '/iframe.html?id=', '/?path='],
      ...[`${CALL_PATH}explain?file=`, `${CALL_PATH}docgen?file=`, '/docs-data/'],
    ];
    const ending = text.map((each) => encodeURI(each.slice(0, 5000).toWellFormed()));
    await check(fc.tuple(fc.constantFrom(...routes), ending), 100, async (parts) => {
      const path = parts.join('').slice(0, 8000);
      expect((await send(server.url, path)).status, path.slice(0, 300)).toBeLessThan(500);
    });
    await expectUnharmed();
  });

  // Last on this server, since the MCP library logs a stack for some messages that it refuses.
  test('a message to the MCP server gets an answer', async () => {
    const clientInfo = { name: 'test', version: '1' };
    const messages = [
      ['initialize', { protocolVersion: '2025-06-18', capabilities: {}, clientInfo }],
      ['tools/call', { name: 'docs-list', arguments: {}, _meta: { progressToken: 1 } }],
      ['notifications/cancelled', { requestId: 1 }],
    ].map(([method, params]) => toBody({ jsonrpc: '2.0', id: 1, method, params }));
    await check(fc.oneof(...messages), 100, async (body) => {
      const { status } = await send(server.url, '/mcp', { body, headers: MCP_HEADERS });
      expect(status, body.slice(0, 300)).toBeLessThan(500);
    });
    expect((await askMcp(server.url, 'tools/list', {})).result.tools).not.toEqual([]);
  });

  test("the review's server accepts only the causes that it has", async () => {
    const project = useProject({});
    writeShard(project);
    await project.run('diff', '--merge-reports');
    const accepted = new Set();
    const { url, close } = await serveReview({
      dir: `${project.dir}/previewkit-diff`,
      onAccept: async (ids) => void ids.map((id) => accepted.add(id)),
    });
    onTestFinished(close);
    const headers = { origin: new URL(url).origin };
    await check(toBody({ ids: [toId(1)], isAccepted: true }), 100, async (body) => {
      expect([204, 400]).toContain((await send(url, '/accept', { body, headers })).status);
    });
    expect([...accepted].filter((id) => id !== toId(1))).toEqual([]);
  });
});
