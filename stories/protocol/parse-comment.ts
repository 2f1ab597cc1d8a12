export interface Comment {
  /** What comes before the first tag. */
  description: string;
  /** Each tag's name, without the `@`, and its text. */
  tags: [name: string, text: string][];
}

/** Parts the text of a JSDoc comment from its tags. A tag starts a line, outside any code fence. */
export function parseComment(text: string): Comment {
  const first: [string, string] = ['', ''];
  const tags: Comment['tags'] = [];
  let isInFence = false;
  for (const line of text.split(/\r?\n/)) {
    const tag = isInFence ? null : /^\s*@(\w+)(?:\s|$)(.*)/.exec(line);
    if (tag) tags.push([tag[1] as string, tag[2] as string]);
    else (tags.at(-1) ?? first)[1] += `\n${line}`;
    if (line.split('```').length % 2 === 0) isInFence = !isInFence;
  }
  return { description: first[1].trim(), tags: tags.map(([name, body]) => [name, body.trim()]) };
}
