export { a11yAddon, a11yAddon as default } from './addon.ts';
