import { logger } from '../../logger/logger.ts';
import type { ArgTypesEnhancer, Project } from '../annotations.ts';
import { combineParameters } from '../combine-annotations.ts';
import { addControls } from './add-controls.ts';
import { extractArgTypes } from './extract-arg-types.ts';
import { guessType } from './guess-type.ts';
import { normaliseArgTypes } from './normalise-arg-types.ts';

const addProps: ArgTypesEnhancer = ({ title, component, argTypes, parameters }) => {
  try {
    return combineParameters(extractArgTypes(component, parameters), argTypes);
  } catch (error) {
    logger.warn(`previewkit: the props of the component in "${title}" could not be read.`, error);
    return argTypes;
  }
};

const addArgs: ArgTypesEnhancer = ({ argTypes, initialArgs }) => {
  const written = new Map(Object.entries(argTypes));
  // In Storybook's order: the args that have no type come first.
  const untyped = Object.keys(initialArgs).filter((name) => !written.get(name)?.type);
  const rows = [...new Set([...untyped, ...written.keys()])].map((name) => {
    const row = { name, ...written.get(name) };
    if (row.type?.name || !Object.hasOwn(initialArgs, name)) return [name, row];
    return [name, { ...row, type: guessType(initialArgs[name], row.type) }];
  });
  return Object.fromEntries(rows);
};

/** A story whose `render` takes no args has nothing to control. */
const addAllControls: ArgTypesEnhancer = ({ argTypes, parameters, initialArgs }) =>
  parameters.__isArgsStory ? addControls(argTypes, parameters, initialArgs) : argTypes;

/** The project, with the steps that complete a story's `argTypes` around its own enhancers. */
export const withInferredArgTypes = (project: Project): Project => ({
  ...project,
  argTypes: normaliseArgTypes(project.argTypes),
  argTypesEnhancers: [addProps, ...(project.argTypesEnhancers ?? []), addArgs, addAllControls],
});
