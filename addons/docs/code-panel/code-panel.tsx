import { useEffect, useState } from 'react';
import { STORY_PREPARED } from '../../../channel/core-events.ts';
import { useChannel, useManagerApi, useParameter } from '../../api/manager/hooks.ts';
import { useStyles } from '../../api/manager/use-styles.ts';
import { Copyable } from '../source/copyable.tsx';
import { TOKEN_CSS } from '../source/token-css.ts';
import { CODE_REQUESTED, SNIPPET_RENDERED, type Snippet } from './protocol.ts';

const PANEL_CSS = `
.pkd-panel {
  position: relative; height: 100%;
  --pkd-text: var(--pk-text); --pkd-muted: var(--pk-muted); --pkd-danger: var(--pk-danger);
  --pkd-keyword: light-dark(#8a2fb4, #d9a5f5); --pkd-string: light-dark(#17692f, #8fd6a0);
  --pkd-name: light-dark(#2a4fc4, #94b8ff); --pkd-number: light-dark(#9a4a00, #f2b877);
}
.pkd-panel pre {
  height: 100%; margin: 0; padding: 12px 92px 12px 14px; overflow: auto; scrollbar-width: thin;
  font: 12px/1.65 var(--pk-mono); font-variant-ligatures: none; tab-size: 2;
}
.pkd-panel .pk-button { position: absolute; top: 8px; right: 14px; background: var(--pk-bg); box-shadow: -8px 0 6px var(--pk-bg); }
.pkd-panel p { margin: 0; padding: 12px 14px; color: var(--pk-muted); }
.pkd-panel [role="alert"] { color: var(--pk-danger); }
${TOKEN_CSS}`;

/** The source of the current story. It follows the controls. */
export function CodePanel() {
  useStyles(PANEL_CSS);
  const api = useManagerApi();
  const written = useParameter('docs')?.source;
  const storyId = api.getCurrentStoryData()?.id;
  const [last, setLast] = useState<Snippet | undefined>(
    () => api.getChannel().last(SNIPPET_RENDERED)?.[0],
  );
  const emit = useChannel({
    [SNIPPET_RENDERED]: setLast,
    [STORY_PREPARED]: ({ id }) => emit(CODE_REQUESTED, { storyId: id }),
  });
  useEffect(() => emit(CODE_REQUESTED, { storyId: api.getCurrentStoryData()?.id }), [api, emit]);

  const snippet = last?.id === storyId ? last : undefined;
  // A Storybook in `refs` has only the printed code in its event, and the rest in its parameters.
  const code = snippet?.tokens
    ? snippet.source
    : written?.code || snippet?.source || written?.originalSource;
  return (
    <div className="pkd-panel">
      {snippet?.fault ? (
        <p role="alert">{snippet.fault}</p>
      ) : code ? (
        <Copyable code={code} buttonClass="pk-button">
          {snippet?.tokens?.map(([text, className], at) => (
            <span key={at} className={className.replace(/(?<!\S)(?!pkd-t-)\S+/g, '')}>
              {text}
            </span>
          )) ?? code}
        </Copyable>
      ) : (
        snippet && <p>This story has no source to show.</p>
      )}
    </div>
  );
}
