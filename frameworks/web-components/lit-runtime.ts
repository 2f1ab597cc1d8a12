import { render } from 'lit';
import { createRuntime } from './create-runtime.ts';

export default createRuntime(render);
