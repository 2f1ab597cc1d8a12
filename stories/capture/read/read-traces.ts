/** The layout's classes are set anew for each story. */
const describe = (element: Element) =>
  (element.cloneNode() as Element).outerHTML.replace(
    /\bsb-[\w-]+ ?| (class|style)="(sb-[\w-]+ ?)*"/g,
    '',
  );

/** What a story can leave behind outside its own root, as one text. */
export function readTraces(): string {
  const { documentElement, body, cookie } = document;
  const children = [...body.children].map((child) => describe(child) + child.childElementCount);
  const stored = [localStorage, sessionStorage].map((storage) => Object.entries(storage).sort());
  return JSON.stringify([
    describe(documentElement),
    describe(body),
    children,
    stored,
    cookie,
    location.href,
  ]);
}
