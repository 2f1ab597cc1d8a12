import { createRuntime } from './create-runtime.ts';

export default createRuntime();
