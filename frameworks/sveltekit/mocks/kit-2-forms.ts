// Stands in for `$app/forms` of SvelteKit 2. Storybook only stops a submit there, so we go on only
// for a story that has set an answer.
import { createEnhance } from './create-enhance.ts';
import { formAction } from './form-actions.ts';

export * from './form-actions.ts';

const unset = formAction.getMockImplementation();

export const enhance = createEnhance(() => formAction.getMockImplementation() !== unset);
