const listWords = (text: string): string[] => text.match(/[a-z\d]{3,}/gi) ?? [];

/** The strings that the script of a CSS module exports, and the rest of that script. */
const VALUE = /(?<=[=:]\s*)"([-\w ]+)"/g;

/**
 * By CSS module, the generated names that only its own script can give to an element: those with a
 * word, such as a hash, that no other code has.
 * @param scripts By id, the script of each CSS module.
 * @param others The project's other code and markup.
 */
export function findScopedNames(
  scripts: ReadonlyMap<string, string>,
  others: string[],
): Map<string, Set<string>> {
  const owners = new Map<string, string | undefined>();
  for (const [id, script] of scripts) {
    for (const word of new Set(listWords(script)))
      owners.set(word, owners.has(word) ? undefined : id);
  }
  const written = [...scripts.values()].map((script) => script.replace(VALUE, ''));
  if (scripts.size)
    for (const word of [...written, ...others].flatMap(listWords)) owners.delete(word);
  return new Map(
    [...scripts].map(([id, script]) => {
      const names = [...script.matchAll(VALUE)].flatMap(([, value = '']) => value.split(' '));
      // A class in `:global()` is not exported, so each of these was generated.
      const isOwn = (name: string) => listWords(name).some((word) => owners.get(word) === id);
      return [id, new Set(names.filter(isOwn))];
    }),
  );
}
