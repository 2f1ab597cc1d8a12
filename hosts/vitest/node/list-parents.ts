import type { FoundComponent } from '../../../features/init/app/find-components.ts';
import type { UseIndex } from '../../../features/init/app/find-examples.ts';

/** These stand beside a whole's content, or are it. */
const NOT_IN_CONTENT = /(Content|List|Trigger|Portal|Overlay)$/;

/** What the names suggest, such as `MenuContent` and `Menu` around `MenuItem`. */
function listByName(own: FoundComponent, others: FoundComponent[]): FoundComponent[][] {
  const [root, ...nearer] = others
    .filter(({ name }) => own.name.startsWith(name))
    .toSorted((a, b) => a.name.length - b.name.length);
  const base = root?.name ?? own.name;
  const find = (ending: string) => others.filter(({ name }) => name === base + ending);
  const provider = find('Provider');
  if (!root) return [provider];
  const holder = [...find('Content'), ...find('List')].slice(0, 1);
  const around = [root, ...provider];
  return [
    NOT_IN_CONTENT.test(own.name) ? around : [...holder, ...around],
    [
      ...nearer.toReversed(),
      ...find('Group'),
      ...find('List').concat(holder).slice(0, 1),
      ...around,
    ],
  ];
}

/**
 * What a part such as `MenuItem` may need around it, from the components of its own file. Each list
 * is one guess, with the innermost first. How the app nests them is the best.
 */
export function listParents(
  own: FoundComponent,
  all: FoundComponent[],
  uses: UseIndex,
): FoundComponent[][] {
  const others = all.filter((each) => each !== own);
  const inApp = (uses.get(own.body)?.parents ?? []).flatMap((body) =>
    others.filter((each) => each.body === body),
  );
  const providers = others.filter(({ name }) => name.endsWith('Provider'));
  const guesses = [inApp, ...listByName(own, others), providers].filter((list) => list.length);
  return [...new Map(guesses.map((list) => [list.map(({ name }) => name).join(), list])).values()];
}
