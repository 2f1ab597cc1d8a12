import Settings from './Settings.svelte';

export default { title: 'Settings', component: Settings };

export const Basic = {};
