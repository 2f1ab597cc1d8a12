// Stands in for `@storybook/addon-links`.
import { addons } from '../../addons/api/preview/addons.ts';
import { useEffect } from '../../addons/api/preview/hooks.ts';
import { makeDecorator } from '../../addons/api/preview/make-decorator.ts';
import { toId } from './csf.ts';

/** A story, by its id, or by its title and name. `kind` and `story` are their earlier names. */
export interface StoryLink {
  storyId?: string;
  title?: string;
  name?: string;
  kind?: string;
  story?: string;
}

/** Shows a story. Without a title, it is one of the current component's. */
export const navigate = (link: StoryLink): void => addons.getChannel().emit('selectStory', link);

/** The workbench's address for a story. */
export function hrefToSync(title: string, name?: string): string {
  const { origin, pathname, search } = location;
  const [current = ''] = new URLSearchParams(search).get('id')?.split('--') ?? [];
  const page = pathname.replace(/iframe\.html$/, '');
  return `${origin}${page}?path=/story/${toId(title || current, name)}`;
}

export const hrefTo = async (title: string, name?: string): Promise<string> =>
  hrefToSync(title, name);

type Part<Args extends unknown[]> = string | ((...args: Args) => string);

/** A handler that shows a story. A part that is a function gets the handler's arguments. */
export const linkTo =
  <Args extends unknown[]>(idOrTitle: Part<Args>, storyName?: Part<Args>) =>
  (...args: Args): void => {
    const [title, name] = [idOrTitle, storyName].map(
      (part) => (typeof part === 'function' ? part(...args) : part) || undefined,
    );
    if (title?.includes('--') && !name) navigate({ storyId: title });
    else if (title || name) navigate({ title, name });
  };

function followLink(event: Event): void {
  const link =
    event.target instanceof Element && event.target.closest('[data-sb-kind], [data-sb-story]');
  if (!link) return;
  event.preventDefault();
  const read = (name: string) => link.getAttribute(name) || undefined;
  navigate({ title: read('data-sb-kind'), name: read('data-sb-story') });
}

/** The stories on the page that follow links. A docs page has several, and they share a listener. */
let storyCount = 0;

/** Makes a link of each element that has `data-sb-kind` or `data-sb-story`. */
export const withLinks = makeDecorator({
  name: 'withLinks',
  parameterName: 'links',
  wrapper(story, context) {
    useEffect(() => {
      storyCount++;
      document.addEventListener('click', followLink);
      return () => {
        if (--storyCount === 0) document.removeEventListener('click', followLink);
      };
    }, []);
    return story(context);
  },
});

/** The addon, for `definePreview`. */
export default (): object => ({ decorators: [withLinks] });
