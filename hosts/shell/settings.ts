/** Checks one stored value. */
type Guard<Value> = (value: unknown) => value is Value;

export interface SettingsFormat<Values> {
  /** The key in `localStorage`. */
  key: string;
  /** Stored beside the values. A change of a field's meaning needs a new one, and a migration. */
  version: number;
  defaults: Values;
  guards: { [Name in keyof Values]: Guard<Values[Name]> };
}

export const isBoolean = (value: unknown): value is boolean => typeof value === 'boolean';
export const isSize = (value: unknown): value is number =>
  Number.isFinite(value) && (value as number) > 0;

/** The stored values. A field that is missing or corrupt, or all if storage is blocked, is its default. */
export function loadSettings<Values extends object>({
  key,
  version,
  defaults,
  guards,
}: SettingsFormat<Values>): Values {
  const values = { ...defaults };
  try {
    const stored = JSON.parse(localStorage.getItem(key) ?? 'null');
    if (stored?.version !== version) return values;
    for (const name of Object.keys(defaults) as (keyof Values)[]) {
      const value: unknown = stored[name];
      if (guards[name](value)) values[name] = value;
    }
  } catch {
    // The defaults stand.
  }
  return values;
}

export function saveSettings<Values extends object>(
  { key, version }: SettingsFormat<Values>,
  values: Values,
): void {
  try {
    localStorage.setItem(key, JSON.stringify({ version, ...values }));
  } catch {
    // Storage is blocked or full, so the settings last as long as the page.
  }
}
