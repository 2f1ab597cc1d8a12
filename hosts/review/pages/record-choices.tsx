import { Copyable } from '../../../addons/docs/source/copyable.tsx';
import {
  ACCEPTED_FILE,
  formatAcceptedChanges,
  toAcceptedChange,
} from '../../../stories/protocol/accepted-changes.ts';
import { useReview } from '../model/context.ts';
import { count } from '../model/words.ts';

/** Safari reads the file's address after the click has returned, so it is kept for this long. */
const KEEP_URL_MS = 10_000;

function download(name: string, text: string): void {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(new Blob([text], { type: 'text/plain' }));
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), KEEP_URL_MS);
}

/** With no server to write the file, it offers the command that does, and the file itself. */
export function RecordChoices() {
  const { data, acceptance } = useReview();
  const { unrecorded } = acceptance;
  if (!unrecorded.length) return null;
  const added = unrecorded.filter(acceptance.isAccepted);
  const takenBack = unrecorded.length - added.length;
  const command = `npx previewkit diff --accept ${added.map(({ id }) => id).join()}`;

  function save() {
    const changed = new Set(unrecorded.map(({ id }) => id));
    const changes = [
      ...data.accepted.filter(({ id }) => !changed.has(id)),
      ...added.map((cause) => toAcceptedChange(cause, data.report.base.commit)),
    ];
    download(ACCEPTED_FILE, formatAcceptedChanges(changes));
  }

  return (
    <div className="rv-record">
      <p>
        <b>Not recorded yet.</b>{' '}
        {takenBack
          ? `To take back ${count(takenBack, 'cause')}, save the file in your config folder.`
          : 'Run this with your options, or save the file in your config folder.'}
      </p>
      {!takenBack && (
        <Copyable code={command} buttonClass="pk-button rv-outlined">
          {command}
        </Copyable>
      )}
      <button type="button" className="pk-button rv-outlined" onClick={save}>
        Save {ACCEPTED_FILE}
      </button>
    </div>
  );
}
