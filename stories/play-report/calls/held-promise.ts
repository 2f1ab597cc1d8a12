import { isObject } from '../../../addons/api/read-field.ts';

/** What a call returns while it is held. It tells whether anything waits for it. */
export class HeldPromise extends Promise<unknown> {
  static override get [Symbol.species](): PromiseConstructor {
    return Promise;
  }

  onAwait: (() => void) | undefined;

  // biome-ignore lint/suspicious/noThenProperty: `await` calls it for a promise of a subclass.
  override then<Passed = unknown, Failed = never>(
    onPass?: ((value: unknown) => Passed | PromiseLike<Passed>) | null,
    onFail?: ((error: unknown) => Failed | PromiseLike<Failed>) | null,
  ): Promise<Passed | Failed> {
    this.onAwait?.();
    return super.then(onPass, onFail);
  }
}

/** What each call returned that was held after it had run. */
export const heldValues = new WeakMap<object, unknown>();

/** So that `expect(fireEvent.click(button)).toBe(true)` also holds for someone who steps. */
export const getHeldValue = (value: unknown): unknown =>
  isObject(value) && heldValues.has(value) ? heldValues.get(value) : value;
