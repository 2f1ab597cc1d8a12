import { useState } from 'react';
import type { A11yState, A11yStore } from '../model/state.ts';
import type { Finding } from '../types.ts';
import { ElementRow } from './element-row.tsx';

/** How many elements are listed at first, and how many more at each request. */
const PAGE_SIZE = 50;

interface Props {
  finding: Finding;
  state: A11yState;
  store: A11yStore;
  onChoose(selector: string): void;
}

/** What a rule is for, and each of its elements. */
export function FindingDetails({ finding, state, store, onChoose }: Props) {
  const { description, helpUrl, id, elements } = finding;
  const { kind, chosen, wantsFocus } = state;
  const [asked, setAsked] = useState(PAGE_SIZE);
  const chosenAt = elements.findIndex(({ selector }) => selector === chosen);
  const shown = Math.max(asked, chosenAt + 1);
  const onFocused = wantsFocus ? () => store.set({ wantsFocus: false }) : undefined;
  const showMore = () => {
    setAsked(shown + PAGE_SIZE);
    // This button may go, so the focus moves on to the first of the new rows.
    store.set({ chosen: elements[shown]?.selector, wantsFocus: true });
  };
  return (
    <div className="pky-details">
      <p>
        {description.replace(/[^.]$/, '$&.')}{' '}
        {helpUrl && (
          <a href={helpUrl} target="_blank" rel="noreferrer">
            More about {id}
          </a>
        )}
      </p>
      <ol aria-label="Elements">
        {elements.slice(0, shown).map((element, index) => (
          <ElementRow
            key={element.selector || index}
            element={element}
            kind={kind}
            isChosen={index === chosenAt}
            onFocused={index === chosenAt ? onFocused : undefined}
            onChoose={() => onChoose(element.selector)}
          />
        ))}
      </ol>
      {shown < elements.length && (
        <button type="button" className="pk-button" onClick={showMore}>
          Show more ({elements.length - shown} left)
        </button>
      )}
    </div>
  );
}
