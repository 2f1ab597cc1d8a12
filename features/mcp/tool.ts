import * as v from 'valibot';

type Content =
  { type: 'text'; text: string } | { type: 'image'; data: string; mimeType: 'image/png' };

/** A tool gives a text or its parts. It refuses by throwing a `UserError`. */
export interface Tool<Source, Input = never> {
  name: string;
  description: string;
  schema: v.GenericSchema;
  /** Whether it leaves the project's files as they are, and runs none of its code. */
  isReadOnly: boolean;
  run(input: Input, source: Source, signal?: AbortSignal): Promise<string | Content[]>;
}

/** Gives `run` the type of the schema. */
export const defineTool =
  <Source>() =>
  <Schema extends v.GenericSchema>(
    tool: Tool<Source, v.InferOutput<Schema>> & { schema: Schema },
  ): Tool<Source> =>
    tool;

export const described = <Schema extends v.GenericSchema>(schema: Schema, description: string) =>
  v.pipe(schema, v.description(description));

export const text = (description: string) => described(v.string(), description);

export const values = (
  description: string,
): v.OptionalSchema<v.GenericSchema<Record<string, unknown>>, undefined> =>
  v.optional(described(v.record(v.string(), v.unknown()), description));

/** A client may leave out `arguments` altogether. The library's types only allow for an object. */
export const optional = <Fields extends v.ObjectEntries>(fields: Fields) =>
  v.optional(v.partial(v.object(fields)) as v.GenericSchema, {}) as v.GenericSchema<{
    [Name in keyof Fields]?: v.InferOutput<Fields[Name]>;
  }>;

const MAX_ANSWER_ENTRIES = 100;

/** The first entries, a line or more each, and how many more there are. */
export function printList<Entry>(
  entries: Entry[],
  print: (entry: Entry) => string,
  most = MAX_ANSWER_ENTRIES,
): string {
  const lines = entries.slice(0, most).map((entry) => `- ${print(entry).replace(/\n/g, '\n  ')}`);
  if (entries.length > most) lines.push(`- and ${entries.length - most} more`);
  return lines.join('\n');
}

/** The same schema, whose issues are only a field and a sentence. The library prints them whole. */
export const withPlainIssues = (schema: v.GenericSchema): v.GenericSchema => ({
  ...schema,
  '~standard': {
    ...schema['~standard'],
    validate(input) {
      const { output: value, issues } = v.safeParse(schema, input);
      const describe = (issue: v.BaseIssue<unknown>) => ({
        message: [v.getDotPath(issue), issue.message].filter(Boolean).join(': '),
      });
      return issues ? { issues: issues.map(describe) } : { value };
    },
  },
});
