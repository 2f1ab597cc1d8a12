import { useEffect, useState } from 'react';
import { SOURCE_CHANGED } from '../../api/source/dev-server.ts';
import { openInEditor } from '../../api/source/open-in-editor.ts';
import { formatTime } from '../format/words.ts';
import type { Row } from '../log/action-log.ts';
import type { LiveLink } from '../log/live-link.ts';
import { PLACE_CSS } from './place-css.ts';
import { type CallPlace, PlaceFinder } from './place-finder.ts';

/** A row that streams past in less time than this costs nothing. */
const SETTLE_MS = 80;

export interface PlaceButtonProps {
  row: Row;
  isActive: boolean;
}

function usePlace(finder: PlaceFinder, id: string | undefined): CallPlace | undefined {
  const [place, setPlace] = useState<CallPlace>();
  useEffect(() => {
    let timer: ReturnType<typeof setTimeout> | undefined;
    const find = () => {
      clearTimeout(timer);
      const own = setTimeout(async () => {
        const found = id === undefined ? undefined : await finder.find(id);
        if (timer === own) setPlace(found);
      }, SETTLE_MS);
      timer = own;
    };
    find();
    addEventListener(SOURCE_CHANGED, find);
    return () => {
      removeEventListener(SOURCE_CHANGED, find);
      clearTimeout(timer);
      timer = undefined;
    };
  }, [finder, id]);
  return place;
}

const printPlace = ({ file, line }: CallPlace) => (line ? `${file}:${line}` : file);

function describe({ prop }: CallPlace, { count, time }: Row): string {
  const call = `The ${count > 1 ? 'latest ' : ''}call at ${formatTime(time)}`;
  return prop
    ? `${call} came from the framework or a package, for this element’s ${prop}.`
    : `${call} was made here.`;
}

/** Makes the button that names a row's place in the source, and opens it. */
export function createPlaceButton(link: LiveLink, say: (message: string) => void) {
  const finder = new PlaceFinder(link);
  const forget = () => finder.forgetLines();
  addEventListener(SOURCE_CHANGED, forget);
  function PlaceButton({ row, isActive }: PlaceButtonProps) {
    const place = usePlace(finder, row.id);
    if (!place) return null;
    const label = `Open ${printPlace(place)} in the editor`;
    const open = () =>
      openInEditor(place).then(
        () => say(`Opened ${printPlace(place)}`),
        (error: Error) => say(error.message),
      );
    return (
      <button
        type="button"
        className={place.prop ? 'pka-place pka-place-element' : 'pka-place'}
        aria-label={label}
        title={`${describe(place, row)}\n${label}`}
        tabIndex={isActive ? 0 : -1}
        onClick={open}
      >
        <span>{place.file.split(/[\\/]/).at(-1)}</span>
        {place.line && `:${place.line}`}
      </button>
    );
  }
  return { PlaceButton, css: PLACE_CSS, close: () => removeEventListener(SOURCE_CHANGED, forget) };
}
