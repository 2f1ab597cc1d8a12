import type { Problem } from '../../../stories/protocol/catalog.ts';

/** The files that could not be read, and the stories that were left out. */
export function Problems({ problems }: { problems: Problem[] }) {
  if (!problems.length) return null;
  return (
    <details className="wb-problems" open>
      <summary>{problems.length === 1 ? '1 problem' : `${problems.length} problems`}</summary>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so the keyboard must reach it. */}
      <ul tabIndex={0} aria-label="Problems">
        {problems.map(({ file, message }) => (
          <li key={file + message}>
            <code>{file}</code>
            {message}
          </li>
        ))}
      </ul>
    </details>
  );
}
