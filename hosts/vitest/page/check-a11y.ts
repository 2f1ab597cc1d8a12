import type { Result } from 'axe-core';
import { runAxe } from '../../../addons/a11y/check/run-axe.ts';
import type { A11ySettings } from '../../../addons/a11y/types.ts';
import type { Outcome } from '../protocol.ts';

const describe = ({ id, help, helpUrl, nodes }: Result) =>
  [`- ${help} (${id})`, ...nodes.map(({ html }) => `  ${html}`), `  ${helpUrl}`].join('\n');

/** Runs axe on the story. A violation is an error or a warning, as `parameters.a11y.test` says. */
export async function checkA11y(settings: A11ySettings): Promise<Outcome> {
  // Text that is still fading in has too little contrast.
  for (const animation of document.getAnimations()) {
    if (Number.isFinite(animation.effect?.getComputedTiming().endTime)) animation.finish();
  }
  const options = { resultTypes: ['violations' as const], ...settings.options };
  const { violations } = await runAxe({ ...settings, options });
  if (!violations.length) return {};
  const heading = `Accessibility violations: ${violations.map(({ id }) => id).join(', ')}`;
  if (settings.test !== 'error') return { warning: heading };
  const error = new Error([heading, ...violations.map(describe)].join('\n'));
  return { error: Object.assign(error, { stack: '' }) };
}
