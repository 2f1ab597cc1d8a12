// Stands in for `$app/forms` of SvelteKit 3.
import { createEnhance } from './create-enhance.ts';

export * from './form-actions.ts';

export const enhance = createEnhance(() => true);
