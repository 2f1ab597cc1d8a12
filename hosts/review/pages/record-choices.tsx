import { downloadText } from '../../../addons/api/download-text.ts';
import { count } from '../../../addons/api/text.ts';
import { Copyable } from '../../../addons/docs/source/copyable.tsx';
import {
  ACCEPTED_FILE,
  formatAcceptedChanges,
  toAcceptedChange,
} from '../../../stories/protocol/accepted-changes.ts';
import { useReview } from '../model/context.ts';

const download = (name: string, text: string) => downloadText(document, name, text, 'text/plain');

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
