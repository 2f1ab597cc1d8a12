import type { StoryTexts } from '../page-data.ts';

interface Code {
  text: string;
  language?: string;
}

/** The code of a story that is not printed, on a docs page and in the Code panel. */
export function pickWritten(
  { source, snippet, language, snippetLanguage = language }: StoryTexts,
  { type, transform }: { type?: string; transform?: unknown },
): Code {
  // A transform is written for the whole export, which Storybook gives it.
  return type === 'code' || transform || snippet === undefined
    ? { text: source, language }
    : { text: snippet, language: snippetLanguage };
}
