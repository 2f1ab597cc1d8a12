import { type ReactNode, useId, useState } from 'react';
import { Icon } from '../../api/manager/icon.tsx';
import { useDocs } from '../docs-context.ts';
import { ICONS } from '../parts/icons.ts';
import { StorySource } from '../source/story-source.tsx';
import type { SourceOptions } from '../source/use-source-code.ts';
import type { OfProps, PageStory } from '../types.ts';
import { defineBlock } from './define-block.tsx';
import { isInline, StoryBox, type StoryOptions } from './story-box.tsx';

export interface CanvasProps extends OfProps {
  /** Whether the source starts open, or has no button at all. @default 'hidden' */
  sourceState?: 'hidden' | 'shown' | 'none';
  /** How the story is placed. @default the story's `parameters.layout`, or 'padded' */
  layout?: 'padded' | 'centered' | 'fullscreen';
  /** The props of the source. @default none */
  source?: SourceOptions;
  /** The props of the story. @default none */
  story?: StoryOptions;
  /** More buttons below the story. @default none */
  additionalActions?: {
    title: ReactNode;
    onClick(): void;
    className?: string;
    disabled?: boolean;
  }[];
  /** A class for the frame. @default none */
  className?: string;
  /** Has no effect: every canvas has a link to its story. */
  withToolbar?: boolean;
  /** What the frame holds where there is no `of`. @default the page's first story */
  children?: ReactNode;
}

const Frame = (
  props: Pick<CanvasProps, 'layout' | 'className' | 'children'> & { footer?: ReactNode },
) => (
  <div className={`sbdocs-preview sb-unstyled ${props.className ?? ''}`.trim()}>
    <div className={`docs-story pkd-${props.layout ?? 'padded'}`}>{props.children}</div>
    {props.footer}
  </div>
);

function StoryCanvas({ shown, ...props }: CanvasProps & { shown: PageStory }) {
  const { parameters, id, name } = shown;
  const given: CanvasProps = parameters.docs?.canvas ?? {};
  const sourceState = props.sourceState ?? given.sourceState ?? 'hidden';
  const actions = props.additionalActions ?? given.additionalActions ?? [];
  const [isOpen, setIsOpen] = useState(sourceState === 'shown');
  const sourceId = useId();
  const hasSource =
    sourceState !== 'none' && (props.source ?? parameters.docs?.source)?.code !== null;
  const layout = props.layout ?? parameters.layout ?? given.layout;
  const footer = (
    <>
      <div className="pkd-bar pkd-ui">
        {hasSource && (
          <button
            type="button"
            className="pkd-button docblock-code-toggle"
            aria-expanded={isOpen}
            aria-controls={isOpen ? sourceId : undefined}
            onClick={() => setIsOpen(!isOpen)}
          >
            <Icon path={ICONS.code} />
            {isOpen ? 'Hide code' : 'Show code'}
          </button>
        )}
        {actions.map(({ title, onClick, className = '', disabled }, index) => (
          <button
            key={index}
            type="button"
            className={`pkd-button ${className}`}
            disabled={disabled}
            onClick={onClick}
          >
            {title}
          </button>
        ))}
        <a
          className="pkd-button pkd-open"
          href={`./?path=/story/${encodeURIComponent(id)}`}
          aria-label={`Open story: ${name}`}
        >
          Open story
          <Icon path={ICONS.open} />
        </a>
      </div>
      {hasSource && isOpen && (
        <div id={sourceId}>
          <StorySource
            __forceInitialArgs={props.story?.__forceInitialArgs}
            {...props.source}
            story={shown}
          />
        </div>
      )}
    </>
  );
  return (
    <Frame
      layout={isInline(shown, props.story) ? layout : 'fullscreen'}
      className={props.className ?? given.className}
      footer={footer}
    >
      <StoryBox {...props.story} story={shown} />
    </Frame>
  );
}

/**
 * A story in a frame, with its source below it.
 * @example
 * <Canvas of={ButtonStories.Primary} sourceState="shown" />
 */
export const Canvas = defineBlock('Canvas', ({ of, ...props }: CanvasProps) => {
  const { resolveOf } = useDocs();
  if (!of && props.children) return <Frame {...props} />;
  const { story } = resolveOf(of ?? 'story', ['story']);
  return story.parameters.docs?.disable ? null : <StoryCanvas {...props} shown={story} />;
});
