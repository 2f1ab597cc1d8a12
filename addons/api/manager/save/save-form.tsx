import { type FormEvent, type KeyboardEvent, useLayoutEffect, useRef, useState } from 'react';
import { useManagerApi } from '../hooks.ts';
import { useStyles } from '../use-styles.ts';
import type { SavedStory, SaveTarget, StoryChange } from './protocol.ts';
import { requestSave } from './request-save.ts';
import { SAVE_FORM_CSS } from './save-form-css.ts';

export interface SaveFormProps {
  target: SaveTarget;
  change: Omit<StoryChange, 'name'>;
  /** The words on the button that saves to the story itself. @default 'Save to story' */
  label?: string;
  /** Leaves that button out. @default false */
  onlyAsNew?: boolean;
  /** A new story is selected by then. */
  onSaved?(saved: SavedStory): void;
}

/** The form often goes once it has saved. The focus then moves to its panel's tab, not to the page's start. */
function useFocusReturn() {
  const form = useRef<HTMLFormElement>(null);
  useLayoutEffect(() => {
    const element = form.current;
    return () => {
      if (!element?.contains(document.activeElement)) return;
      const tabId = element.closest('[role=tabpanel]')?.getAttribute('aria-labelledby');
      document.getElementById(tabId ?? '')?.focus();
    };
  }, []);
  return form;
}

/** The buttons that save a change to the story or as a new one, and the cause of a refusal. */
export function SaveForm({ target, change, label, onlyAsNew, onSaved }: SaveFormProps) {
  useStyles(SAVE_FORM_CSS);
  const api = useManagerApi();
  const form = useFocusReturn();
  /** Defined while the new story is being named. */
  const [name, setName] = useState<string>();
  const [wasNaming, setWasNaming] = useState(false);
  const [isBusy, setBusy] = useState(false);
  const [refusal, setRefusal] = useState<string>();

  async function save(event: FormEvent) {
    event.preventDefault();
    if (isBusy) return;
    setBusy(true);
    setRefusal(undefined);
    try {
      const saved = await requestSave(api, { ...target, ...change, name });
      if (name !== undefined) showName(undefined);
      onSaved?.(saved);
    } catch (error) {
      setRefusal((error as Error).message);
    }
    setBusy(false);
  }
  const showName = (next: string | undefined) => {
    setName(next);
    setWasNaming(next === undefined);
    setRefusal(undefined);
  };
  const cancelOnEscape = (event: KeyboardEvent) => {
    if (event.key !== 'Escape' || name === undefined) return;
    event.stopPropagation();
    showName(undefined);
  };
  // A disabled button would lose the focus.
  const submit = (text: string) => (
    <button type="submit" className="pk-button pk-save-main" aria-disabled={isBusy}>
      {text}
    </button>
  );
  return (
    <form
      ref={form}
      className="pk-save"
      aria-label="Save"
      onSubmit={save}
      onKeyDown={cancelOnEscape}
    >
      {name === undefined ? (
        <>
          {!onlyAsNew && submit(label ?? 'Save to story')}
          <button
            key="new"
            type="button"
            className="pk-button"
            // biome-ignore lint/a11y/noAutofocus: the focus comes back from the field that this opened.
            autoFocus={wasNaming}
            onClick={() => showName('')}
          >
            Save as new story…
          </button>
        </>
      ) : (
        <>
          <input
            className="pk-input"
            aria-label="Name of the new story"
            placeholder="Name of the new story"
            autoComplete="off"
            // biome-ignore lint/a11y/noAutofocus: it takes the place of the button that was pressed.
            autoFocus
            required
            value={name}
            onChange={(event) => setName(event.target.value)}
          />
          {submit('Create')}
          <button type="button" className="pk-button" onClick={() => showName(undefined)}>
            Cancel
          </button>
        </>
      )}
      {refusal && <p role="alert">{refusal}</p>}
    </form>
  );
}
