import type { FrameworkParts } from '../../stories/portable/framework-parts.ts';
import { basics } from './basics.ts';
import { StoryElement } from './story-element.tsx';
import { withoutAct } from './without-act.ts';

export const react: FrameworkParts = {
  ...basics,
  loadRenderer: async () => (await import('./renderer.tsx')).createReactRenderer,
  toComponent: (source) =>
    function Composed(props = {}) {
      return <StoryElement key={source.story.info.id} {...source} props={props} />;
    },
  runOutsideTest: withoutAct,
};
