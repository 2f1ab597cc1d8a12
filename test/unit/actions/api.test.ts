import { action, actions, configureActions, EVENT_ID } from 'previewkit/actions';
import { Channel } from 'previewkit/channel';
import { addons } from 'previewkit/preview-api';
import { describe, expect, onTestFinished, test } from 'vitest';
import { actionsAddon } from '../../../addons/actions/addon.ts';
import { spyOnConsole } from '../../support/console.ts';
import { payloadOf, previewOf, recordPayloads } from './log-calls.ts';

describe('action', () => {
  test("sends Storybook's payload, with a lone argument bare", () => {
    expect(payloadOf([{ sku: 'lamp' }])).toMatchObject({
      id: expect.any(String),
      count: 0,
      data: { name: 'logged', args: { sku: 'lamp' } },
      options: { depth: 10, limit: 50, clearOnStoryChange: true },
    });
    const several = [1, 'two', undefined, NaN, 7n, new Date(0)];
    expect(payloadOf(several).data.args).toEqual(several);
    expect(action('a').isAction).toBe(true);
  });

  test('tells apart no arguments, undefined, one array and several arguments', () => {
    const calls = [[], [undefined], [[1, 2]], [1, 2]];
    expect(calls.map((args) => payloadOf(args).argCount)).toEqual([0, 1, 1, 2]);
    expect(calls.map((args) => previewOf(...args))).toEqual(['', 'undefined', '[1, 2]', '1, 2']);
  });

  test('works with no host, and the call reaches the host that starts later', () => {
    action('early')(1);
    expect(recordPayloads().map(({ data }) => data)).toEqual([{ name: 'early', args: 1 }]);
  });

  test('does not throw when the channel does', () => {
    const error = spyOnConsole('error');
    recordPayloads();
    addons.getChannel().emit = () => {
      throw new Error('closed');
    };
    expect(action('a')()).toBeUndefined();
    expect(error).toHaveBeenCalledOnce();
  });

  test('never writes to its arguments', () => {
    const writes = [];
    const deny = (trap) => () => !writes.push(trap);
    const traps = [
      'set',
      'defineProperty',
      'deleteProperty',
      'setPrototypeOf',
      'preventExtensions',
    ];
    const guard = Object.fromEntries(traps.map((trap) => [trap, deny(trap)]));
    const iterator = [1, 2].values();
    const pattern = Object.assign(/a/g, { lastIndex: 1 });
    previewOf(new Proxy({ list: new Proxy([1], guard) }, guard), iterator, pattern);
    expect([writes, [...iterator], pattern.lastIndex]).toEqual([[], [1, 2], 1]);
  });

  test("a small maxDepth of the user's cannot cut the payload's own fields", () => {
    expect(payloadOf([1], { maxDepth: 1, allowDate: false }).options).toMatchObject({
      maxDepth: 25,
      allowDate: false,
    });
  });

  test('configureActions sets the defaults of later handlers', () => {
    onTestFinished(() => configureActions({ depth: 10, limit: 50 }));
    configureActions({ depth: 2, limit: 7 });
    expect(payloadOf([], { depth: 3 }).options).toMatchObject({ depth: 3, limit: 7 });
  });

  test('keeps nothing alive through the last event of the channel', () => {
    const channel = new Channel();
    recordPayloads(channel);
    const cart = { items: [] };
    action('a')(cart);
    expect(channel.last(EVENT_ID)[0].data.args.items).not.toBe(cart.items);
  });
});

describe('actions', () => {
  test.each([
    [['a', 'b'], { a: 'a', b: 'b' }, 50],
    [['a'], { a: 'a' }, 50],
    [['a', 'b', { limit: 3 }], { a: 'a', b: 'b' }, 3],
    [['a', undefined], { a: 'a' }, 50],
    [[Object.freeze(['a', 'b'])], { a: 'a', b: 'b' }, 50],
    [[['a'], { limit: 3 }], { a: 'a' }, 3],
    [[{ a: 'label' }], { a: 'label' }, 50],
    [[{ a: 'label' }, { limit: 3 }], { a: 'label' }, 3],
    [['__proto__'], { ['__proto__']: '__proto__' }, 50],
    [[], {}, 50],
  ])('%j', (given, labels, limit) => {
    const payloads = recordPayloads();
    const handlers = actions(...given);
    expect(Object.keys(handlers)).toEqual(Object.keys(labels));
    for (const handler of Object.values(handlers)) handler();
    expect(payloads.map(({ data, options }) => [data.name, options.limit])).toEqual(
      Object.values(labels).map((label) => [label, limit]),
    );
  });

  test('warns of a name that is none, and makes the others', () => {
    const warn = spyOnConsole('warn');
    expect(Object.keys(actions('a', 7, 'b'))).toEqual(['a', 'b']);
    expect(warn.mock.calls[0][0]).toMatch(/^previewkit: actions\(\).* 7 was ignored/);
  });
});

describe('argTypes', () => {
  const enhance = (story) =>
    actionsAddon.argsEnhancers[0]({ id: 'cart--full', initialArgs: {}, parameters: {}, ...story });
  const argTypes = {
    onAdd: { action: true },
    onPay: { action: 'paid' },
    onA: {},
    onB: {},
    size: null,
  };

  test('`action` fills the args that are unset', () => {
    const payloads = recordPayloads();
    for (const handler of Object.values(enhance({ argTypes }))) handler();
    expect(payloads.map(({ data }) => data.name)).toEqual(['onAdd', 'paid']);
    expect(Object.keys(enhance({ argTypes, initialArgs: { onAdd: undefined } }))).toEqual([
      'onPay',
    ]);
  });

  test.each(['^on[A-Z]', /^on[A-Z]/g])('argTypesRegex %s', (argTypesRegex) => {
    const args = enhance({ argTypes, parameters: { actions: { argTypesRegex } } });
    expect(Object.keys(args)).toEqual(['onAdd', 'onPay', 'onA', 'onB']);
    expect([args.onPay.implicit, args.onA.implicit]).toEqual([undefined, true]);
  });

  test('an invalid pattern is named, and the rest works', () => {
    const warn = spyOnConsole('warn');
    const args = enhance({ argTypes, parameters: { actions: { argTypesRegex: '(on' } } });
    expect(Object.keys(args)).toEqual(['onAdd', 'onPay']);
    expect(warn.mock.calls[0][0]).toContain('"(on"');
  });

  test('disable turns both off', () => {
    const parameters = { actions: { argTypesRegex: '.', disable: true } };
    expect(enhance({ argTypes, parameters })).toEqual({});
  });
});
