import { Faulty, renderFaulty } from './kit.js';
import { findButton } from './steps.js';

export default { title: 'Faults', component: Faulty, render: renderFaulty, tags: ['no-controls'] };

const play = ({ canvasElement, userEvent }) => userEvent.click(findButton(canvasElement));

export const Render = { tags: ['broken'], args: { where: 'render' } };

export const Effect = { tags: ['broken'], args: { where: 'effect' } };

export const Sound = { args: { where: 'nowhere' }, play };

export const Update = { tags: ['broken'], args: { where: 'update' }, play };

export const Handler = { tags: ['broken'], args: { where: 'handler' }, play };

export const StillSound = { args: { where: 'nowhere' }, play };
