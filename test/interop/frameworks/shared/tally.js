import { EVENT_ID } from 'previewkit/actions';
import { addons, types, useAddonState, useChannel, useStyles } from 'previewkit/manager-api';
import { createElement, useState } from 'react';

function Title() {
  const [heard] = useAddonState('tally', 0);
  return `Tally ${heard}`;
}

function Panel({ active }) {
  const [, setHeard] = useAddonState('tally', 0);
  const [presses, setPresses] = useState(0);
  useChannel({ [EVENT_ID]: () => setHeard((heard) => heard + 1) });
  useStyles('.tally { width: 123px; }');
  if (presses === 2) throw new Error('pressed twice');
  const props = { className: 'tally', disabled: !active, onClick: () => setPresses(presses + 1) };
  return createElement('button', { type: 'button', ...props }, `Pressed ${presses}`);
}

/** A third party's panel, which uses the project's `react`. */
export default {
  name: 'tally',
  manager: async () => ({
    default: () => addons.add('tally', { type: types.PANEL, title: Title, render: Panel }),
  }),
};
