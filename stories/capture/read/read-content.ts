import type { PageElement } from '../../protocol/capture.ts';

type Content = NonNullable<PageElement['content']>;

/** Types of input whose `value` is not on show. */
const WITHOUT_VALUE = ['checkbox', 'radio', 'file', 'image', 'hidden'];

function readField({ type, value, placeholder }: HTMLInputElement | HTMLTextAreaElement): Content {
  const shown = type === 'password' ? '•'.repeat(value.length) : value;
  return {
    ...(shown && !WITHOUT_VALUE.includes(type) && { value: shown }),
    ...(placeholder && { placeholder }),
  };
}

function readInput(input: HTMLInputElement): Content {
  if (input.type !== 'checkbox' && input.type !== 'radio') return readField(input);
  return { checked: input.indeterminate ? 'mixed' : String(input.checked) };
}

const readSelect = ({ options, selectedOptions }: HTMLSelectElement): Content => ({
  value: [...selectedOptions].map(({ label }) => label).join(', '),
  options: [...options].map(({ label }) => label).join(', '),
});

function readCanvas(canvas: HTMLCanvasElement): Content | undefined {
  try {
    return { drawing: canvas.toDataURL() };
  } catch {
    // It holds a picture from another origin.
    return undefined;
  }
}

/** WebGL would forget a drawing once it is on the screen. */
export function keepDrawings(): void {
  const { prototype } = HTMLCanvasElement;
  prototype.getContext = new Proxy(prototype.getContext, {
    apply: (getContext, canvas, [kind, options]) =>
      Reflect.apply(getContext, canvas, [kind, { ...options, preserveDrawingBuffer: true }]),
  });
}

/** What an element shows that is not in its text nodes. It may be another window's element. */
export function readContent(element: Element): Content | undefined {
  switch (element.localName) {
    case 'input':
      return readInput(element as HTMLInputElement);
    case 'textarea':
      return readField(element as HTMLTextAreaElement);
    case 'select':
      return readSelect(element as HTMLSelectElement);
    case 'img':
      return { image: (element as HTMLImageElement).currentSrc };
    case 'canvas':
      return readCanvas(element as HTMLCanvasElement);
    default:
      return undefined;
  }
}
