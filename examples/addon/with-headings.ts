import { SCROLL_INTO_VIEW } from 'previewkit/highlight';
import { deprecate, logger } from 'previewkit/logger';
import { makeDecorator, useChannel, useEffect } from 'previewkit/preview-api';
import { ADDON_ID, HEADINGS_FOUND, SHOW_HEADING } from './constants.ts';

interface HeadingsParameters {
  /** The deepest level to list. @default 6 */
  maxLevel?: number;
  /** @deprecated Use `maxLevel`. */
  depth?: number;
}

const getLevel = (heading: Element) => Number(heading.localName[1]);

function getSelector(element: Element): string {
  const parent = element.parentElement;
  if (!parent) return ':root';
  return `${getSelector(parent)} > :nth-child(${[...parent.children].indexOf(element) + 1})`;
}

/** Sends the story's headings to the panel as they change, and warns of a skipped level. */
export const withHeadings = makeDecorator<never, HeadingsParameters | undefined>({
  name: 'withHeadings',
  parameterName: ADDON_ID,
  wrapper(storyFn, { canvasElement }, { parameters }) {
    if (parameters?.depth) deprecate('headings: `depth` is deprecated. Use `maxLevel`.');
    const maxLevel = parameters?.maxLevel ?? parameters?.depth ?? 6;
    const find = () =>
      [...canvasElement.querySelectorAll('h1, h2, h3, h4, h5, h6')].filter(
        (each) => getLevel(each) <= maxLevel,
      );

    const emit = useChannel(
      {
        [SHOW_HEADING]: (index) => {
          const heading = find()[index];
          if (heading) emit(SCROLL_INTO_VIEW, getSelector(heading));
        },
      },
      [maxLevel],
    );
    useEffect(() => {
      let sent: string | undefined;
      const send = () => {
        const headings = find().map((heading, index, all) => ({
          level: getLevel(heading),
          text: heading.textContent ?? '',
          skipsLevel: getLevel(heading) > getLevel(all[index - 1] ?? heading) + 1,
        }));
        if (JSON.stringify(headings) === sent) return;
        sent = JSON.stringify(headings);
        for (const { text, skipsLevel } of headings) {
          if (skipsLevel) logger.warn(`headings: "${text}" skips a level.`);
        }
        emit(HEADINGS_FOUND, headings);
      };
      send();
      // A component may render again by itself, and an app may render after `mount()`.
      const observer = new MutationObserver(send);
      observer.observe(canvasElement, { childList: true, characterData: true, subtree: true });
      return () => observer.disconnect();
    });
    return storyFn();
  },
});
