import { useCallback, useRef, useState } from 'react';
import { loadSettings, type SettingsFormat, saveSettings } from './settings.ts';

/** Settings that are read once, and stored each time the user changes one. */
export function useSettings<Values extends object>(
  format: SettingsFormat<Values>,
): [Values, (change: Partial<Values>) => void] {
  const [values, setValues] = useState(() => loadSettings(format));
  const latest = useRef(values);
  const update = useCallback(
    (change: Partial<Values>) => {
      latest.current = { ...latest.current, ...change };
      setValues(latest.current);
      saveSettings(format, latest.current);
    },
    [format],
  );
  return [values, update];
}
