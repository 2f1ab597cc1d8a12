import { type ReactNode, useMemo } from 'react';
import { Copyable } from './copyable.tsx';
import { highlight } from './highlight.tsx';

interface Props {
  code: string;
  language?: string;
  dark?: boolean;
}

/** Highlighted code with a button that copies it. */
export function CodeBlock({ code, language, dark }: Props): ReactNode {
  const tokens = useMemo(() => highlight(code, language), [code, language]);
  return (
    <div className={`docblock-source sb-unstyled pkd-ui${dark ? ' pkd-dark' : ''}`}>
      <Copyable code={code} buttonClass="pkd-button">
        {tokens}
      </Copyable>
    </div>
  );
}
