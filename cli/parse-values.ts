// Each turns what was typed into an option's value. What it throws says what is needed.

const HIGHEST_PORT = 65_535;

export function parsePort(given: string | true): number {
  if (/^\d+$/.test(String(given)) && Number(given) <= HIGHEST_PORT) return Number(given);
  throw new Error(`needs a number from 0 to ${HIGHEST_PORT}, not "${given}"`);
}

/** `a, b or c`. */
export const listChoices = (choices: readonly string[]): string =>
  `${choices.slice(0, -1).join(', ')} or ${choices.at(-1)}`;

export const parseChoice =
  (choices: readonly string[]) =>
  (given: string | true): string => {
    if (choices.includes(String(given))) return String(given);
    throw new Error(`needs ${listChoices(choices)}, not "${given}"`);
  };

/** For a switch that a variable can also set. */
export const parseSwitch = (given: string | true): boolean => !/^(false|0)$/i.test(String(given));
