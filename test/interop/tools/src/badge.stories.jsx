import { Badge } from './badge.jsx';

export default { title: 'Badge', component: Badge };

export const Plain = { args: { label: 'Plain' } };
export const Centered = { args: { label: 'Centered' }, parameters: { layout: 'centered' } };
export const FadesIn = { args: { label: 'Fades in', className: 'fades' } };
export const Changes = { args: { label: 'Before' } };
