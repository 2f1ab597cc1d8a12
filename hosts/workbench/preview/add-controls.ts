import type { Args, ArgTypes } from '../../../channel/events.ts';

const CONTROLS = new Map([
  ['string', 'text'],
  ['number', 'number'],
  ['boolean', 'boolean'],
  ['array', 'object'],
  ['object', 'object'],
]);

/** `argTypes` as Storybook's Controls panel needs them: a row for each arg, with its control. */
export function addControls(argTypes: ArgTypes, initialArgs: Args): ArgTypes {
  const names = Object.keys({ ...initialArgs, ...argTypes });
  return Object.fromEntries(
    names.map((name) => {
      const { control, ...rest } = argTypes[name] ?? {};
      if (control === false) return [name, { name, ...rest, control: { disable: true } }];
      const valueType = rest.type?.name ?? rest.type ?? typeof initialArgs[name];
      const inferred = rest.options ? 'select' : CONTROLS.get(valueType);
      const given = typeof control === 'string' ? { type: control } : control;
      return [
        name,
        { name, ...rest, control: (inferred || given) && { type: inferred, ...given } },
      ];
    }),
  );
}
