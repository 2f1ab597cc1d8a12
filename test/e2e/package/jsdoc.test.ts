import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import manifest from '../../../package.json';
import { root } from '../../../scripts/run.mjs';
import { listUndocumented } from './list-undocumented.mjs';

const entries = Object.entries(manifest.exports)
  .filter(([, target]) => target.types)
  .map(([path, { types }]) => [`previewkit${path.slice(1)}`, join(root, types)]);

test.each(entries)('an editor can describe all that %s exports', (_name, file) => {
  expect(listUndocumented(file)).toEqual([]);
});

test('the check finds each kind of gap', () => {
  const folder = mkdtempSync(join(tmpdir(), 'previewkit-jsdoc-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const file = join(folder, 'index.d.ts');
  writeFileSync(
    file,
    `
    /**
     * Has both.
     * @example
     * whole();
     */
    export declare function whole(): void;
    export declare function whole(overload: string): void;
    type Handler = () => void;
    /** Has no example. */
    export declare const handler: Handler;
    export declare const NAME = 'name';
    /** An object. */
    export declare const api: { start: Handler };
    /** A class. */
    export declare class Box { private size; constructor(); open(): void }
    interface Base { inherited: number }
    export interface BoxOptions extends Base {
      /** @default 1 */
      depth?: number;
    }
    export interface Point { x: number; label?: string; move(): void }
    `,
  );
  expect(listUndocumented(file)).toEqual([
    'whole has no sentence',
    'handler has no @example',
    'NAME has no sentence',
    'api.start has no sentence',
    'Box.open has no sentence',
    'BoxOptions.depth has no sentence',
    'BoxOptions.inherited has no sentence',
    'Point.label has no sentence',
    'Point.move has no sentence',
  ]);
});
