import { readFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import * as v from 'valibot';

const Name = v.pipe(
  v.string(),
  v.regex(/^[\w.-]+$/, 'A name has only letters, digits, dots and dashes.'),
);

const Project = v.strictObject({
  name: Name,
  /** A git repository on this machine, from the batch file's folder. */
  repo: v.string(),
  ref: v.optional(v.string(), 'HEAD'),
  /** The app's package in the repository. */
  dir: v.optional(v.string(), '.'),
  install: v.optional(v.string(), 'npm install'),
  typecheck: v.optional(v.string(), 'npx --no-install tsc --noEmit'),
});

const Command = v.strictObject({
  name: Name,
  run: v.string(),
  /** For an agent: the variant of `previewkit ai setup` that it is given. */
  variant: v.optional(v.string()),
});

const Batch = v.strictObject({
  projects: v.array(Project),
  commands: v.array(Command),
  repetitions: v.optional(v.pipe(v.number(), v.integer(), v.minValue(1)), 1),
  /** For the set-up command. */
  timeLimitSeconds: v.optional(v.pipe(v.number(), v.gtValue(0)), 1800),
});

export type Project = v.InferOutput<typeof Project>;
export type Command = v.InferOutput<typeof Command>;
export type Batch = v.InferOutput<typeof Batch>;

export function readBatch(file: string): Batch {
  const result = v.safeParse(Batch, JSON.parse(readFileSync(file, 'utf8')));
  if (!result.success) throw new Error(v.summarize(result.issues));
  const projects = result.output.projects.map((each) => ({
    ...each,
    repo: resolve(dirname(file), each.repo),
  }));
  return { ...result.output, projects };
}
