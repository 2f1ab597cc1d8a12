import type { FrameworkRuntime } from '../../stories/framework-runtime.ts';
import { createProject } from './create-project.ts';
import { createReactRenderer } from './renderer.tsx';

export default { createRenderer: createReactRenderer, createProject } satisfies FrameworkRuntime;
