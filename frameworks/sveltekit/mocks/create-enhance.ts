import { createSpy } from '../../../stories/framework-spies.ts';
import { getApp } from '../story-app.ts';
import type { ActionResult, FormSubmission } from '../types.ts';
import { applyAction, formAction } from './form-actions.ts';
import { refreshAll } from './navigation.ts';

interface UpdateOptions {
  reset?: boolean;
  refreshAll?: boolean;
  invalidateAll?: boolean;
}

type OnResult = (
  outcome: FormSubmission & {
    result: ActionResult;
    update(options?: UpdateOptions): Promise<void>;
  },
) => unknown;

/** The form's own function, which may return an `OnResult`. */
type OnSubmit = (
  submission: FormSubmission & { controller: AbortController; cancel(): void },
) => unknown;

// A field with the name `action`, `method` or `reset` hides that member of its form.
const readForm = (form: HTMLFormElement, name: 'action' | 'method'): string =>
  Reflect.get(Node.prototype.cloneNode.call(form), name);

/** What a form would send, unless the browser is to handle it, as it does `method="dialog"`. */
function readSubmission(form: HTMLFormElement, { submitter }: SubmitEvent) {
  const button = submitter as HTMLButtonElement | null;
  const method = button?.hasAttribute('formmethod') ? button.formMethod : readForm(form, 'method');
  if (method !== 'post') return undefined;
  const action = button?.hasAttribute('formaction') ? button.formAction : readForm(form, 'action');
  const formData = new FormData(form, submitter);
  return { action: new URL(action), formData, formElement: form, submitter };
}

async function send(
  submission: FormSubmission,
  onSubmit: OnSubmit | undefined,
  removed: AbortSignal,
) {
  const controller = new AbortController();
  const isOver = () => controller.signal.aborted || removed.aborted;
  let isCancelled = false;
  const cancel = () => {
    isCancelled = true;
  };
  const onResult = await onSubmit?.({ ...submission, controller, cancel });
  if (isCancelled || isOver()) return;
  let result: ActionResult;
  try {
    result = await formAction(submission);
  } catch (error) {
    result = { type: 'error', status: 500, error };
  }
  const update = async (options: UpdateOptions = {}) => {
    if (isOver()) return;
    const isSuccess = result.type === 'success';
    if (isSuccess && (options.reset ?? true))
      HTMLFormElement.prototype.reset.call(submission.formElement);
    const refreshes = options.refreshAll ?? options.invalidateAll ?? isSuccess;
    if (refreshes && result.type !== 'redirect') await refreshAll();
    if (!isOver()) await applyAction(result);
  };
  if (typeof onResult !== 'function') await update();
  else if (!isOver()) await (onResult as OnResult)({ ...submission, result, update });
}

/**
 * Makes the `enhance` of `$app/forms`.
 * @param isAnswered Whether a submit goes through the form's own function and `formAction`. If not,
 * it is only stopped.
 */
export function createEnhance(isAnswered: () => boolean) {
  const attach = (form: HTMLFormElement, onSubmit?: OnSubmit) => {
    const app = getApp();
    const removal = new AbortController();
    const listener = (event: Event) => {
      const given = app.parameters?.forms?.enhance;
      if (given || !isAnswered()) {
        event.preventDefault();
        given?.(event as SubmitEvent);
        return;
      }
      const submission = readSubmission(form, event as SubmitEvent);
      if (!submission) return;
      event.preventDefault();
      void send(submission, onSubmit, removal.signal);
    };
    form.addEventListener('submit', listener);
    return () => {
      removal.abort();
      form.removeEventListener('submit', listener);
    };
  };
  // It is an action in `use:enhance`, and makes an attachment in `{@attach enhance()}`.
  return createSpy('enhance', (first?: HTMLFormElement | OnSubmit, onSubmit?: OnSubmit) =>
    typeof first === 'object'
      ? { destroy: attach(first, onSubmit) }
      : (form: HTMLFormElement) => attach(form, first),
  );
}
