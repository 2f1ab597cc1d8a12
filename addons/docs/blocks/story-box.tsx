import { type ReactNode, useEffect, useRef, useState } from 'react';
import { useDocs } from '../docs-context.ts';
import { Fault } from '../parts/fault.tsx';
import { reportRender } from '../source/rendered.ts';
import type { PageStory } from '../types.ts';
import { showWhenNeeded } from './show-when-needed.ts';

export interface StoryOptions {
  /** Whether the story renders in the page. If not, it gets a frame of its own. @default true */
  inline?: boolean;
  /** The least height of a story in the page, or the height of its frame. @default none, or 100px */
  height?: string | number;
  /** Whether the story's `play` runs. @default false */
  autoplay?: boolean;
  /** Keeps the story at its initial args, whatever the controls say. @default false */
  __forceInitialArgs?: boolean;
  /** Marks the story at the top of a page, which may be shown again further down. @default false */
  __primary?: boolean;
}

interface Props extends StoryOptions {
  story: PageStory;
}

function InlineStory({
  story,
  id,
  height,
  autoplay = false,
  __forceInitialArgs = false,
}: Props & { id: string }) {
  const { host } = useDocs();
  const box = useRef<HTMLDivElement>(null);
  const [fault, setFault] = useState<{ error: unknown }>();
  useEffect(() => {
    // An element for each mount, because the last one may take its time to clean up.
    const element = Object.assign(document.createElement('div'), { id: `${id}-inner` });
    element.dataset.name = story.name;
    // Not a state of React's, because printing leaves no time for another render of the page.
    const waiting = Object.assign(document.createElement('div'), { className: 'pkd-loading' });
    box.current?.append(waiting);
    const stop = showWhenNeeded(waiting, () => {
      waiting.before(element);
      return host.mountStory(story, element, {
        autoplay,
        keepsInitialArgs: __forceInitialArgs,
        onRender: (output, args) => reportRender(story, __forceInitialArgs, { output, args }),
        onStart: () => waiting.remove(),
        onFault(next) {
          if (next) waiting.remove();
          setFault(next);
        },
      });
    });
    return () => {
      stop();
      waiting.remove();
      element.remove();
    };
  }, [host, story, id, autoplay, __forceInitialArgs]);
  const heading = `The story “${story.name}” threw an error`;
  return (
    <>
      {fault && <Fault heading={heading} place={story.parameters.fileName} error={fault.error} />}
      <div ref={box} style={{ minHeight: height }} />
    </>
  );
}

function FramedStory({ story, height, __forceInitialArgs = false }: Props) {
  const { host } = useDocs();
  const frame = useRef<HTMLIFrameElement>(null);
  useEffect(() => {
    const { current } = frame;
    if (current)
      return showWhenNeeded(current, () => host.frameStory(story, current, __forceInitialArgs));
  }, [host, story, __forceInitialArgs]);
  return (
    <iframe
      ref={frame}
      id={`iframe--${story.id}`}
      className="pkd-frame"
      title={story.name}
      style={{ height }}
      allowFullScreen
    />
  );
}

export const isInline = (story: PageStory, { inline }: StoryOptions = {}): boolean =>
  inline ?? story.parameters.docs?.story?.inline ?? true;

/** A height may be given as `"300"`, which is no CSS length. */
const toLength = (height: StoryOptions['height']) => Number(height) || height;

/** One story, which renders when it is needed. The ids and classes are Storybook's. */
export function StoryBox(props: Props): ReactNode {
  const { story } = props;
  const given = story.parameters.docs?.story ?? {};
  const id = `story--${story.id}${props.__primary ? '--primary' : ''}`;
  const height = toLength(props.height ?? given.height);
  return (
    <div
      id={id}
      className="sb-story sb-unstyled"
      data-story-block="true"
      lang={story.parameters.htmlLang}
    >
      {isInline(story, props) ? (
        <InlineStory
          {...props}
          id={id}
          height={height}
          autoplay={props.autoplay ?? given.autoplay}
        />
      ) : (
        <FramedStory {...props} height={height ?? toLength(given.iframeHeight) ?? 100} />
      )}
    </div>
  );
}
