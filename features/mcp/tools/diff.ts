import * as v from 'valibot';
import { defineTool, described, optional, text } from '../tool.ts';
import type { Workbench } from '../workbench.ts';

export const diff = defineTool<Workbench>()({
  name: 'diff',
  description:
    'Compares each story that the working tree can affect with a git revision. It says what changed in pixels, styles, text, actions and accessibility, and names each cause with its file and line. Use it before you finish, to see that a change did what you meant and no more. It builds both sides, so it may take a minute or more.',
  schema: optional({
    base: text('A git revision. By default, where this branch left the default branch.'),
    only: described(v.array(v.string()), 'Only stories with one of these in their id or file.'),
    each: described(v.array(v.string()), 'Globals such as theme, to compare in each value of.'),
    all: described(v.boolean(), 'Also compare the stories that the change cannot reach.'),
  }),
  isReadOnly: false,
  run: ({ base, only = [], each = [], all = false }, workbench, signal) =>
    workbench.diff({ base, only, all, each: each.map((global) => ({ global })) }, signal),
});
