import type { ArgControl, ArgType } from '../../addons/api/arg-type.ts';
import type { ArgTypes } from '../../channel/events.ts';

function normaliseControl(control: NonNullable<ArgType['control']>): ArgControl {
  if (control === false) return { disable: true };
  if (typeof control === 'string') return { type: control, disable: false };
  // A story that names a control gets it, also where its meta has turned that off.
  return control.type ? { disable: false, ...control } : control;
}

/** Spells out the short forms of `type` and `control`, so that each level's merge with the others'. */
export const normaliseArgTypes = (argTypes: ArgTypes | undefined): ArgTypes =>
  Object.fromEntries(
    Object.entries(argTypes ?? {}).map(([name, argType]) => {
      const { type, control, ...rest } = argType ?? {};
      return [
        name,
        {
          ...rest,
          ...(type && { type: typeof type === 'string' ? { name: type } : type }),
          ...((control || control === false) && { control: normaliseControl(control) }),
        },
      ];
    }),
  );
