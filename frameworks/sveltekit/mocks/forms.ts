// Stands in for `$app/forms` of SvelteKit 3.
import { createEnhance } from './create-enhance.ts';

export * from './form-actions.ts';

/**
 * Sends a form to `formAction` in place of the server.
 * @example
 * <form method="POST" use:enhance>
 */
export const enhance = createEnhance(() => true);
