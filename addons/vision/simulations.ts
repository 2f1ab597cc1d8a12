/** Three rows of three: how much of red, green and blue each channel gets, in linear light. */
type Matrix = number[];

export interface Simulation {
  title: string;
  note?: string;
  /** A CSS filter, or a change of colours. */
  effect: string | Matrix;
}

// From Machado, Oliveira and Fernandes, "A Physiologically-based Model for Simulation of Color
// Vision Deficiency" (2009), at full severity.
const PROTAN = [0.152, 1.053, -0.205, 0.115, 0.786, 0.099, -0.004, -0.048, 1.052];
const DEUTAN = [0.367, 0.861, -0.228, 0.28, 0.673, 0.047, -0.012, 0.043, 0.969];
const TRITAN = [1.256, -0.077, -0.179, -0.078, 0.931, 0.148, 0.005, 0.691, 0.304];
const LUMINANCE = [0.213, 0.715, 0.072];
const NO_COLOR = [...LUMINANCE, ...LUMINANCE, ...LUMINANCE];

/** A milder form: part of the way from normal vision to `matrix`. */
const weaken = (matrix: Matrix): Matrix =>
  matrix.map((value, at) => 0.6 * value + (at % 4 ? 0 : 0.4));

/** Storybook's name for the global. */
export const GLOBAL_KEY = 'vision';

/** Those in the menu, by Storybook's values for the global. */
export const SIMULATIONS: Record<string, Simulation> = {
  blurred: { title: 'Blurred vision', effect: 'blur(2px)' },
  reducedContrast: { title: 'Reduced contrast', effect: 'contrast(0.5)' },
  deuteranomaly: { title: 'Deuteranomaly', note: 'weak green', effect: weaken(DEUTAN) },
  deuteranopia: { title: 'Deuteranopia', note: 'no green', effect: DEUTAN },
  protanomaly: { title: 'Protanomaly', note: 'weak red', effect: weaken(PROTAN) },
  protanopia: { title: 'Protanopia', note: 'no red', effect: PROTAN },
  tritanomaly: { title: 'Tritanomaly', note: 'weak blue', effect: weaken(TRITAN) },
  tritanopia: { title: 'Tritanopia', note: 'no blue', effect: TRITAN },
  achromatopsia: { title: 'Achromatopsia', note: 'no colour', effect: NO_COLOR },
  grayscale: { title: 'Greyscale', effect: 'grayscale(1)' },
};

export function findSimulation(value: unknown): Simulation | undefined {
  const key = value === 'tritanopiaMachado' ? 'tritanopia' : String(value);
  return Object.hasOwn(SIMULATIONS, key) ? SIMULATIONS[key] : undefined;
}
