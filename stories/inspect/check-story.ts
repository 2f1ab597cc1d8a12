import type { OpenStory } from '../capture/driven-page.ts';
import { shorten } from '../protocol/describe-cause.ts';
import { type InspectedViolation, type StoryFindings, takeSome } from '../protocol/inspection.ts';

const MAX_INSPECTED_RULES = 10;
const MAX_VIOLATING_ELEMENTS = 3;
const MARKUP_LENGTH = 120;

/** The start tag and its text. A field's `value` is left out, since it may be a password. */
function describe(element: Element | undefined): string {
  if (!element) return '';
  const attributes = [...element.attributes]
    .filter(({ name }) => name !== 'value')
    .map(({ name, value }) => ` ${name}="${shorten(value)}"`);
  const text = element.textContent?.trim() ?? '';
  return shorten(`<${element.localName}${attributes.join('')}>${text}`, MARKUP_LENGTH);
}

type Result = Pick<StoryFindings, 'violations' | 'error'> & { note?: string };

/** Lists the violations of accessibility. They fail the story only where they would in a test. */
export async function checkStory(story: OpenStory | undefined): Promise<Result> {
  if (!story || story.error) return { violations: null };
  if (!story.checkA11y)
    return { violations: null, note: 'Accessibility checks are off for this story.' };
  const isTested = Reflect.get(Object(story.a11y?.settings), 'test') === 'error';
  const found = await story.checkA11y().catch((error: Error) => error);
  if (!Array.isArray(found)) {
    const text = `The accessibility check failed: ${found.message}`;
    return { violations: null, [story.a11y ? 'error' : 'note']: text };
  }
  const rules = [...new Set(found.map(({ rule }) => rule))];
  const all = rules.map((rule): InspectedViolation => {
    const own = found.filter((each) => each.rule === rule);
    const { items, total } = takeSome(own, MAX_VIOLATING_ELEMENTS);
    const elements = { items: items.map(({ element }) => describe(element)), total };
    return { rule, help: own[0]?.help ?? '', impact: own[0]?.impact, elements };
  });
  return {
    violations: takeSome(all, MAX_INSPECTED_RULES),
    error: isTested && all.length ? `Accessibility violations: ${rules.join(', ')}` : undefined,
  };
}
