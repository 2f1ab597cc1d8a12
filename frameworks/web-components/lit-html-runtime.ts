import { render } from 'lit-html';
import { createRuntime } from './create-runtime.ts';

export default createRuntime(render);
