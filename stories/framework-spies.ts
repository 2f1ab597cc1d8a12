import { fn, type Mock, type Procedure } from '@vitest/spy';
import { getSharedState } from '../addons/api/shared-state.ts';
import type { Parameters } from '../channel/events.ts';
import { logCall } from './spies.ts';

/** Without a name of ours, the published types would take `Mock` from Vitest, which is optional. */
export type Spy<Fn extends Procedure> = Mock<Fn>;

/** @internal */
declare module '../addons/api/shared-state.ts' {
  interface SharedStates {
    'tanstack-spies': Set<WeakRef<Mock>>;
  }
}

const getSpies = () => getSharedState('tanstack-spies', () => new Set());

/**
 * A spy that the `expect` of Storybook and that of Vitest both accept. It is not from
 * `storybook/test`, so that a project without Storybook has it too.
 */
export function createSpy<Fn extends Procedure>(name: string, implementation?: Fn): Spy<Fn> {
  const spy = fn(implementation).mockName(name);
  getSpies().add(new WeakRef(spy));
  return spy as Mock<Fn>;
}

/** A spy whose calls also show as actions. */
export function createLoggedSpy<Fn extends Procedure>(name: string, implementation?: Fn): Spy<Fn> {
  return new Proxy(createSpy(name, implementation), {
    apply(spy, self, args) {
      logCall({ getMockName: () => name }, args);
      return Reflect.apply(spy, self, args);
    },
  });
}

/** Does to our spies what `parameters.test` asks for those of `storybook/test`. */
export function resetFrameworkSpies({ test }: Parameters): void {
  const { mockReset, clearMocks, restoreMocks = true } = test ?? {};
  for (const reference of getSpies()) {
    const spy = reference.deref();
    if (!spy) getSpies().delete(reference);
    else if (clearMocks && !mockReset) spy.mockClear();
    else if (mockReset || restoreMocks) {
      const name = spy.getMockName();
      spy.mockReset().mockName(name);
    }
  }
}
