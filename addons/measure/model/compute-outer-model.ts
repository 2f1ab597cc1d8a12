import type { Box } from '../../overlay/geometry/get-box.ts';
import { compose, type Matrix, transformPoint } from '../../overlay/geometry/matrix.ts';
import type { Quad } from '../../overlay/geometry/shapes.ts';
import type { BoxModel } from './get-box-model.ts';

/** The model of an element in an iframe, in the viewport that the iframe's `matrix` leads to. */
export function computeOuterModel(model: BoxModel, matrix: Matrix): BoxModel {
  const moveQuad = (quad: Quad) => quad.map((point) => transformPoint(matrix, point)) as Quad;
  const moveBox = (box: Box): Box => ({
    ...box,
    matrix: compose(matrix, box.matrix),
    quad: moveQuad(box.quad),
  });
  return {
    ...model,
    box: moveBox(model.box),
    fragments: model.fragments.map(({ box, edges }) => ({ box: moveBox(box), edges })),
    gaps: model.gaps.map((gap) => ({ ...gap, quad: moveQuad(gap.quad) })),
  };
}
