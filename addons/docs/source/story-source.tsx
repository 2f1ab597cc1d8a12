import type { ReactNode } from 'react';
import { omitUndefined } from '../../api/records.ts';
import { Boundary } from '../parts/boundary.tsx';
import type { PageStory } from '../types.ts';
import { CodeBlock } from './code-block.tsx';
import { type SourceOptions, useSourceCode } from './use-source-code.ts';

type Props = SourceOptions & { story: PageStory };

function Code({ story, ...props }: Props) {
  const options: SourceOptions = { ...story.parameters.docs?.source, ...omitUndefined(props) };
  const { code, language } = useSourceCode(story, options);
  if (!code)
    return <p className="pkd-empty pkd-ui">The source of this story is in another file.</p>;
  return <CodeBlock code={code} language={language} dark={options.dark} />;
}

/** A story's source, as the props and then `parameters.docs.source` say. */
export const StorySource = (props: Props): ReactNode => (
  <Boundary heading="The source could not be shown" place={props.story.parameters.fileName}>
    <Code {...props} />
  </Boundary>
);
