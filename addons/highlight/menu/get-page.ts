import { STAND_IN } from '../../overlay/stand-ins.ts';
import type { Match } from '../store/types.ts';
import type { Page, Row } from './types.ts';

/** How many characters of an element's name, and of its text, a row shows. */
const NAME_LENGTH = 60;
const TEXT_LENGTH = 40;
/** How much of the text is read. It is more than is shown, because white space is then folded. */
const READ_LENGTH = 200;

const shorten = (text: string, most: number) =>
  text.length > most ? `${[...text].slice(0, most - 1).join('')}…` : text;

/** Such as `button#save.primary "Save"`. */
function getLabel(element: Element): string {
  const id = element.getAttribute('id');
  const classes = [...element.classList].slice(0, id ? 1 : 2).map((name) => `.${name}`);
  const own = `${element.localName}${id ? `#${id}` : ''}${classes.join('')}`;
  const name = shorten(element.getAttribute(STAND_IN) ?? own, NAME_LENGTH);
  // biome-ignore lint/performance/useDomNodeTextContent: only the text that shows names an element.
  const text = (element.getAttribute('aria-label') ?? (element as HTMLElement).innerText ?? '')
    .slice(0, READ_LENGTH)
    .replace(/\s+/g, ' ')
    .trim();
  return text ? `${name} "${shorten(text, TEXT_LENGTH)}"` : name;
}

/** The highlight's groups, with only the items that are meant for this element. */
function computeGroups({ element, highlight, selectors }: Match): Row[][] {
  return (highlight.menu ?? [])
    .map((group) =>
      group
        .filter((item) => item.selectors?.some((each) => selectors.includes(each)) ?? true)
        .map((item): Row => {
          const { title, description, iconLeft, iconRight, clickable, clickEvent } = item;
          const action = clickable || clickEvent ? 'choose' : undefined;
          return { title, description, iconLeft, iconRight, element, item, action };
        }),
    )
    .filter((group) => group.length);
}

function getListRow(match: Match): Row {
  const row = { title: getLabel(match.element), element: match.element };
  return computeGroups(match).length ? { ...row, action: 'open', iconRight: 'chevronRight' } : row;
}

/** What the menu shows: the list of elements, or the items of the chosen or only one. */
export function getPage(targets: Match[], chosen: Match | undefined): Page {
  const match = targets.length === 1 ? targets[0] : chosen;
  const groups = match ? computeGroups(match) : [];
  if (!match || !groups.length) return { groups: [targets.map(getListRow)] };
  const title = getLabel(match.element);
  if (targets.length === 1) return { heading: title, groups };
  const back: Row = { title, element: match.element, action: 'back', iconLeft: 'chevronLeft' };
  return { groups: [[back], ...groups] };
}
