import { parse, type DefaultTreeAdapterTypes as Tree } from 'parse5';
import { readText } from '../../../server/system/read-text.ts';

/** What an app's `index.html` gives its components. */
export interface HtmlFacts {
  /** The `src` of each module script. */
  scripts: string[];
  /** The `href` of each linked stylesheet. */
  stylesheets: string[];
  /** The text of each `<style>`. */
  styles: string[];
  /** The ids of the body's containers. */
  ids: string[];
  htmlClasses: string[];
  bodyClasses: string[];
}

export const NO_HTML: HtmlFacts = {
  scripts: [],
  stylesheets: [],
  styles: [],
  ids: [],
  htmlClasses: [],
  bodyClasses: [],
};

const listElements = (parent: Tree.ParentNode): Tree.Element[] =>
  parent.childNodes.flatMap((node) => ('tagName' in node ? [node, ...listElements(node)] : []));

const getAttribute = (element: Tree.Element, wanted: string) =>
  element.attrs.find(({ name }) => name === wanted)?.value ?? '';

export function readHtml(file: string): HtmlFacts {
  const elements = listElements(parse(readText(file).text));
  const find = (tag: string) => elements.filter(({ tagName }) => tagName === tag);
  const read = (from: Tree.Element[], name: string) =>
    from.map((each) => getAttribute(each, name)).filter(Boolean);
  const readClasses = (tag: string) =>
    read(find(tag), 'class').flatMap((text) => text.match(/\S+/g) ?? []);
  return {
    scripts: read(
      find('script').filter((each) => getAttribute(each, 'type') === 'module'),
      'src',
    ),
    stylesheets: read(
      find('link').filter((each) => /\bstylesheet\b/i.test(getAttribute(each, 'rel'))),
      'href',
    ),
    styles: find('style').flatMap(({ childNodes: [text] }) =>
      text && 'value' in text ? text.value : [],
    ),
    ids: read(
      find('div').filter(({ parentNode }) => parentNode?.nodeName === 'body'),
      'id',
    ),
    htmlClasses: readClasses('html'),
    bodyClasses: readClasses('body'),
  };
}
