const KEYS: [keys: string[], meaning: string][] = [
  [['N', 'P'], 'Next and previous cause'],
  [['J', 'K'], 'Next and previous story'],
  [['[', ']'], 'Previous and next mode'],
  [['C'], 'Next change that is out of view'],
  [['1', '2', '3'], 'Side by side, slider, difference'],
  [['+', '-', '0'], 'Zoom in, out, to the change'],
  [['M'], 'Measure'],
  [['H'], 'Show or hide highlights'],
  [['Shift+F10'], 'Open their menu'],
  [['A'], 'Accept the cause, or take that back'],
  [['Shift+A'], 'Accept all that are listed'],
  [['U'], 'Undo'],
  [['/'], 'Filter'],
];

export const KeyList = () => (
  <section className="rv-keys" aria-label="Keys">
    <dl>
      {KEYS.map(([keys, meaning]) => (
        <div key={meaning}>
          <dt>
            {keys.map((key) => (
              <kbd key={key}>{key}</kbd>
            ))}
          </dt>
          <dd>{meaning}</dd>
        </div>
      ))}
    </dl>
  </section>
);
