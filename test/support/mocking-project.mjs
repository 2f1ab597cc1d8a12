import { packageFiles } from '../e2e/workbench/project.mjs';

const NEVER = `globalThis.evaluated = 'NEVER_BUNDLED';`;

/** A project that mocks files and packages in each way that `sb.mock()` can. */
export const MOCKING_PROJECT = {
  ...packageFiles('ids', { 'index.js': `${NEVER} export const next = () => 'real id';` }),
  ...packageFiles('uses-ids', {
    'index.js': `import { next } from 'ids'; export const indirect = () => 'uses:' + next();`,
  }),
  ...packageFiles('maths', {
    'index.js': `export * from './add.js';`,
    'add.js': 'export const add = (a, b) => a + b;',
  }),
  ...packageFiles('legacy', { 'index.js': `Object.assign(exports, { old: () => 'real' });` }, {}),
  '__mocks__/ids.js': `export const next = () => 'mock id';`,
  'vite.config.js': `export default { resolve: { alias: { '~': '/src' } } };`,
  'src/db.ts': `${NEVER} export default () => 'real rows';`,
  'src/__mocks__/db.ts': `import { table } from './table'; export default (): string => 'mock ' + table;`,
  'src/table.ts': `export const table = 'rows';`,
  'src/more.ts': `export function more() { return 'real'; }`,
  'src/session.ts': `export * from './more';
    export type User = string;
    export const getUser = (): User => 'real user', roles = ['admin'];
    export const { LIMIT } = { LIMIT: 3 };
    export class Store { read() { return 'real'; } }`,
  'src/track.ts': `export const track = (name: string) => 'tracked ' + name;
    export class Counter { #count = 1; next() { return ++this.#count; } }
    export default { nested: { get: () => 'deep' } };`,
  '.storybook/preview.ts': `import { sb } from 'storybook/test';
    sb.mock(import('../src/session.ts'));
    sb.mock('../src/db.ts');
    sb.mock(import('~/track'), { spy: true });
    sb.mock(import('ids'));
    sb.mock(import('maths'), { spy: true });
    sb.mock('legacy');
    export default {};`,
  'src/mocks.stories.tsx': `import { next } from 'ids';
    import { old } from 'legacy';
    import { add } from 'maths';
    import { mocked } from 'storybook/test';
    import { indirect } from 'uses-ids';
    import rows from '~/db';
    import { getUser, LIMIT, more, roles, Store } from './session';
    import api, { Counter, track } from './track';
    export default { title: 'Mocks' };
    const calls = (spy) => mocked(spy).mock.calls.length;
    export const All = {
      beforeEach() {
        mocked(getUser).mockReturnValue('Ada');
        mocked(old).mockReturnValue('set');
      },
      render: () => [
        [getUser(), more(), roles.length, LIMIT, new Store().read(), old()],
        [track('x'), calls(track), new Counter().next(), api.nested.get(), calls(api.nested.get)],
        [add(1, 2), calls(add), rows(), next(), indirect()],
      ].flat().map(String).join(),
    };
    export const User = () => String(getUser());`,
};

export const MOCKED_TEXT =
  'Ada,undefined,0,3,undefined,set,tracked x,1,2,deep,1,3,1,mock rows,mock id,uses:mock id';
