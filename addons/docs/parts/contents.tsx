import { type ReactNode, useEffect, useState } from 'react';

/** The value of `parameters.docs.toc`. */
export interface TocOptions {
  /** Leaves the table of contents out. @default false */
  disable?: boolean;
  /** The headings to list. @default 'h2, h3' */
  headingSelector?: string;
  /** The headings to leave out, beside those in stories. @default '.skip-toc' */
  ignoreSelector?: string;
  /** Where to look for headings. @default the whole page */
  contentsSelector?: string;
  /** The text above the list. @default 'On this page' */
  title?: ReactNode;
}

interface Item {
  id: string;
  text: string;
  level: number;
}

/** A heading counts as the current one from this far below the top of the window. */
const READING_LINE = 100;

function findCurrent(items: Item[]): string | undefined {
  const isAtEnd = scrollY > 0 && scrollY + innerHeight >= document.documentElement.scrollHeight - 1;
  const getTop = ({ id }: Item) => document.getElementById(id)?.getBoundingClientRect().top ?? 0;
  return (isAtEnd ? items.at(-1) : items.findLast((item) => getTop(item) < READING_LINE))?.id;
}

/** Links to the page's headings, with the one that is being read marked. */
export function Contents(props: TocOptions & { className?: string }): ReactNode {
  const { className = '', contentsSelector, title = 'On this page' } = props;
  const { headingSelector = 'h2, h3', ignoreSelector = '.skip-toc' } = props;
  const [items, setItems] = useState<Item[]>([]);
  const [current, setCurrent] = useState<string>();
  useEffect(() => {
    const root =
      (contentsSelector && document.querySelector(contentsSelector)) ||
      document.querySelector('.sbdocs-content') ||
      // A project's own container may have no element of ours.
      document.getElementById('storybook-docs');
    if (!root) return;
    const read = () => {
      const found = [...root.querySelectorAll(headingSelector)]
        .filter(
          (each) =>
            each.id && !each.matches(`.sb-story *, .pkd-toc *, ${ignoreSelector || '.skip-toc'}`),
        )
        .map(({ id, textContent, tagName }) => ({
          id,
          text: textContent ?? '',
          level: Number(tagName[1]) || 2,
        }));
      setItems((last) => (JSON.stringify(last) === JSON.stringify(found) ? last : found));
    };
    read();
    // Tabs and lazy components bring headings later. What stories do is of no concern.
    const observer = new MutationObserver((changes) => {
      if (changes.some(({ target }) => !(target as Element).closest('.sb-story'))) read();
    });
    observer.observe(root, { childList: true, subtree: true });
    return () => observer.disconnect();
  }, [contentsSelector, headingSelector, ignoreSelector]);
  useEffect(() => {
    const follow = () => setCurrent(findCurrent(items));
    follow();
    addEventListener('scroll', follow, { passive: true });
    return () => removeEventListener('scroll', follow);
  }, [items]);

  if (!items.length) return null;
  const top = Math.min(...items.map(({ level }) => level));
  return (
    <nav
      className={`pkd-toc pkd-ui sb-unstyled ${className}`.trim()}
      aria-label="Table of contents"
    >
      {title && <div>{title}</div>}
      <ul>
        {items.map(({ id, text, level }, index) => (
          <li key={index}>
            <a
              href={`#${id}`}
              style={{ paddingLeft: 12 * (level - top + 1) }}
              aria-current={id === current ? 'location' : undefined}
            >
              {text}
            </a>
          </li>
        ))}
      </ul>
    </nav>
  );
}
