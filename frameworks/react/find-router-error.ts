const HEADING = 'Unexpected Application Error!';

/** The error on the screen that React Router shows where no route has an `errorElement`. */
export function findRouterError(canvasElement: HTMLElement): Error | undefined {
  const heading = [...canvasElement.querySelectorAll('h2:has(+ h3[style*=italic])')].find(
    ({ textContent }) => textContent === HEADING,
  );
  const message = heading?.nextElementSibling?.textContent;
  return heading && new Error(`${message}\nReact Router shows this error in place of the story.`);
}
