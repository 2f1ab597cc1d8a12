import { type ComponentType, useEffect, useState } from 'react';
import { useStyles } from '../../api/manager/use-styles.ts';
import { canOpenInEditor } from '../../api/source/dev-server.ts';
import type { LiveLink } from '../log/live-link.ts';
import type { PlaceButtonProps } from '../origin/place-button.tsx';

export type PlaceButtonType = ComponentType<PlaceButtonProps>;

/** Loads what shows a row's place in the source, which only a dev server knows. */
export function usePlaceButton(link: LiveLink, say: (message: string) => void) {
  const [made, setMade] = useState<{ PlaceButton: PlaceButtonType; css: string }>();
  useStyles(made?.css ?? '');
  useEffect(() => {
    if (!canOpenInEditor()) return;
    const making = import('../origin/place-button.tsx').then(
      ({ createPlaceButton }) => createPlaceButton(link, say),
      () => undefined,
    );
    void making.then(setMade);
    return () => void making.then((each) => each?.close());
  }, [link, say]);
  return made?.PlaceButton;
}
