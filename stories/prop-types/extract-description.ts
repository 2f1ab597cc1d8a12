import type { Parameters } from '../../channel/events.ts';
import { getDocgen } from './component-docgen.ts';

/** The comment above a component, as Markdown. It is empty where there is none. */
export function extractDescription(component: unknown, parameters?: Parameters): string {
  const extract = parameters?.docs?.extractComponentDescription;
  const text = extract ? extract(component, { component, parameters }) : undefined;
  return text ?? getDocgen(component)?.description ?? '';
}
