import { withLinks } from './addon-links.ts';

// Stands in for `@storybook/addon-links/preview`.
export const decorators = [withLinks];
