import { createLoggedSpy, createSpy } from '../../../stories/framework-spies.ts';
import { getApp } from '../story-app.ts';
import type { ActionResult, FormSubmission } from '../types.ts';
import { goto } from './navigation.ts';

/**
 * A spy that answers an enhanced form in the server's place, by default with a success.
 * @example
 * formAction.mockResolvedValue({ type: 'failure', status: 400, data: { isTaken: true } });
 */
export const formAction = createLoggedSpy(
  'formAction',
  async (_submission: FormSubmission): Promise<ActionResult> => ({ type: 'success', status: 200 }),
);

/**
 * A spy that puts a form's result into `page`, or calls `goto` for a redirect.
 * @example
 * await applyAction({ type: 'success', status: 200 });
 */
export const applyAction = createLoggedSpy('applyAction', async (result: ActionResult) => {
  const { page } = getApp();
  if (result.type === 'redirect') await goto(result.location);
  else if (result.type === 'error')
    Object.assign(page, { error: result.error, status: result.status ?? 500 });
  else Object.assign(page, { form: result.data, status: result.status });
});

/**
 * A spy that gives nothing, until a story sets its result.
 * @example
 * deserialize.mockReturnValue({ type: 'success', status: 200 });
 */
export const deserialize = createSpy(
  'deserialize',
  (_text: string): ActionResult | undefined => undefined,
);
