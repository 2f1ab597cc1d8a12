import { UserError } from '../system/user-error.ts';

/** The error for a tool whose private parts are not as a patch in this folder expects. */
export const brokenAssumption = (tool: string, fault: string): UserError =>
  new UserError(
    `this ${tool} is not one that previewkit knows: ${fault}. Upgrade previewkit, or use a ${tool} that it supports.`,
  );
