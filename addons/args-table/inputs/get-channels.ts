let context: CanvasRenderingContext2D | null | undefined;

/** The red, green, blue and alpha of any CSS colour, from 0 to 255. Black for what is none. */
export function getChannels(color: string): number[] {
  context ??= document.createElement('canvas').getContext('2d', { willReadFrequently: true });
  if (!context) return [0, 0, 0, 255];
  context.clearRect(0, 0, 1, 1);
  // A canvas ignores a text that is no colour, and keeps the one before.
  context.fillStyle = 'black';
  context.fillStyle = color;
  context.fillRect(0, 0, 1, 1);
  return [...context.getImageData(0, 0, 1, 1).data];
}
