import type { UserValue } from '../../channel/events.ts';
import type { CodecOptions } from '../../channel/types.ts';
import type { ReadOptions } from './snapshot/types.ts';

export interface ActionOptions extends CodecOptions, ReadOptions {
  /** How many levels of each argument the snapshot records, up to 100. @default 10 */
  depth?: number;
  /** How many rows the panel keeps, up to 100,000. @default 50 */
  limit?: number;
  /** Whether the row goes when another story is selected. @default true */
  clearOnStoryChange?: boolean;
  /** Marks a handler that `argTypesRegex` made. @default false */
  implicit?: boolean;
  /** The story that the handler was made for. @default none */
  id?: string;
}

/** Logs its arguments. It is assignable to any callback type. */
export type HandlerFunction = (...args: UserValue[]) => UserValue;

export interface ActionHandler extends HandlerFunction {
  /** Tells an action from any other callback. */
  isAction: true;
  /** Whether `argTypesRegex` made it. */
  implicit?: boolean;
}

export type ActionsMap<Name extends string = string> = Record<Name, ActionHandler>;

export interface ActionsFunction {
  <Name extends string>(names: readonly Name[], options?: ActionOptions): ActionsMap<Name>;
  <Name extends string>(labels: Record<Name, string>, options?: ActionOptions): ActionsMap<Name>;
  <Name extends string>(...names: Name[]): ActionsMap<Name>;
  <Name extends string>(
    ...namesAndOptions: [...Name[], ActionOptions | undefined]
  ): ActionsMap<Name>;
}

/** The payload of EVENT_ID. The fields that Storybook's own events lack are optional. */
export interface ActionDisplay {
  id: string;
  count: number;
  /** `args` is a simplified copy: a lone argument bare, several as an array. */
  data: { name: string; args: UserValue };
  options: ActionOptions;
  /** How many arguments the call had. */
  argCount?: number;
  /** When the call was made, in milliseconds since 1970. */
  time?: number;
  /** The format of `snapshot`. */
  version?: number;
  /** The faithful record of the arguments. It is JSON text, which telejson leaves alone. */
  snapshot?: string;
}

/** What `parameters.actions` takes. */
export interface ActionsParameters {
  /** Fills each unset arg whose argType's name matches with an action. @default none */
  argTypesRegex?: string | RegExp;
  /** Logs the events that the component declares: all of them, or those in a list. @default false */
  events?: boolean | string[];
  /** DOM events (`'click .btn'`) and props (`'onSubmit'`) that `withActions` logs. @default none */
  handles?: readonly (string | Record<string, string> | ActionOptions)[];
  /** How many levels of each row start open. @default 0 */
  expandLevel?: number;
  /** The `limit` of the actions that leave it at its default. @default 50 */
  limit?: number;
  /** `false` keeps this story's rows when another story is selected. @default true */
  clearOnStoryChange?: boolean;
  /** Turns off the automatic actions, and hides the panel. @default false */
  disable?: boolean;
}
