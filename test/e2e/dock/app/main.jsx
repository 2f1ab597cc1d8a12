import { defaultAddons, mount } from 'previewkit';
import { action } from 'previewkit/actions';
import { HIGHLIGHT } from 'previewkit/highlight';
import { addons } from 'previewkit/manager-api';
import { useCallback, useState } from 'react';
import { createRoot } from 'react-dom/client';
import { DIALOGS } from './dialogs.jsx';

/** A third party's panel, with controls that depend on a default action or on its cancelling. */
function FormPanel() {
  const [isTicked, setTicked] = useState(false);
  const [keys, setKeys] = useState('');
  const addField = (host) => {
    if (!host || host.shadowRoot) return;
    host
      .attachShadow({ mode: 'open' })
      .append(Object.assign(document.createElement('input'), { title: 'Nested' }));
  };
  return (
    <form onKeyDown={({ key }) => setKeys((old) => old + key)}>
      <label>
        <input type="checkbox" checked={isTicked} onChange={() => setTicked(!isTicked)} /> Tick
      </label>
      <input title="No x" onKeyDown={(event) => event.key === 'x' && event.preventDefault()} />
      <span ref={addField} />
      <output>{`${isTicked} ${keys}`}</output>
    </form>
  );
}

const form = {
  name: 'form',
  manager: async () => ({
    default: () => addons.addPanel('form', { title: 'Form', render: FormPanel }),
  }),
};

function App() {
  const [name, setName] = useState();
  const close = useCallback(() => setName(undefined), []);
  const Dialog = DIALOGS[name];
  return (
    <>
      {Object.keys(DIALOGS).map((each) => (
        <button key={each} type="button" onClick={() => setName(each)}>
          {each}
        </button>
      ))}
      {Dialog && (
        <Dialog onClose={close}>
          <input aria-label="Address" />
          <button id="pay" type="button">
            Pay
          </button>
        </Dialog>
      )}
    </>
  );
}

window.start = () => mount({ addons: [...defaultAddons, form] });
Object.assign(window, { action, HIGHLIGHT, mounted: window.start(), heard: [] });

const INPUT = `keydown keypress keyup beforeinput input focus blur focusin focusout pointerdown
  pointerup mousedown mouseup click touchstart touchend wheel`.split(/\s+/);
for (const target of [window, document]) {
  for (const type of INPUT) target.addEventListener(type, () => window.heard.push(type), true);
}
createRoot(document.getElementById('app')).render(<App />);
