import type { FrameworkBasics } from '../../stories/portable/framework-parts.ts';
import { eventWrappers } from './event-wrappers.ts';
import { reactAnnotations } from './react-annotations.tsx';

export const basics: FrameworkBasics = {
  name: 'react',
  annotations: reactAnnotations,
  eventWrappers,
};
