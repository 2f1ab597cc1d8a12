import { getRect } from '../../overlay/geometry/client-rects.ts';
import { getRenderParent } from '../../overlay/geometry/flat-tree.ts';
import { getTransform } from '../../overlay/geometry/get-transform.ts';
import { computeScaling, type Matrix, transformRect } from '../../overlay/geometry/matrix.ts';
import { computeCorners, type Quad } from '../../overlay/geometry/shapes.ts';
import {
  getIframeMatrix,
  getInnerViewport,
  toPageMatrix,
} from '../../overlay/iframes/iframe-space.ts';
import { getOuterIframe, isLaidOut } from '../../overlay/iframes/iframe-tree.ts';
import { STAND_IN_WINDOW } from '../../overlay/stand-ins.ts';
import { computeOuterModel } from '../model/compute-outer-model.ts';
import { getBoxModel } from '../model/get-box-model.ts';
import type { Subject, Subjects } from '../scene/compute-scene.ts';
import { getName } from '../scene/format.ts';

const getParent = (element: Element) =>
  getRenderParent(element) ?? getOuterIframe(element.ownerDocument) ?? null;

/** The layout pixels of the nearest element that holds both, or else the viewport's. */
function getSharedSpace(a: Element, b: Element): Matrix {
  const above = new Set<Element>();
  for (let each: Element | null = a; each; each = getParent(each)) above.add(each);
  let shared: Element | null = b;
  while (shared && !above.has(shared)) shared = getParent(shared);
  shared ??= document.documentElement;
  const transform = getTransform(shared);
  const own = { ...(transform.is3d ? computeScaling(1) : transform), e: 0, f: 0 };
  return toPageMatrix(own, shared.ownerDocument);
}

/** Where each iframe around a document shows its content. */
function getIframeQuads(inner: Document): Quad[] {
  const [iframe, matrix] = [getOuterIframe(inner), getIframeMatrix(inner)];
  if (!iframe || !matrix) return [];
  return [transformRect(matrix, getInnerViewport(inner)), ...getIframeQuads(iframe.ownerDocument)];
}

function getSubject(element: Element | undefined): Subject | undefined {
  if (!element || !isLaidOut(element)) return undefined;
  const [name, model] = [getName(element), getBoxModel(element)];
  const opening = element.closest(`[${STAND_IN_WINDOW}]`);
  if (opening) return { name, model, clips: [computeCorners(getRect(opening))] };
  const matrix = getIframeMatrix(element.ownerDocument);
  if (!matrix) return { name, model };
  const clips = getIframeQuads(element.ownerDocument);
  return { name, model: computeOuterModel(model, matrix), clips };
}

/** Reads all that a scene needs to know about the measured element and the pinned one. */
export function getSubjects(target: Element | undefined, pinned: Element | undefined): Subjects {
  const subject = getSubject(target);
  return {
    target: subject,
    pinned: pinned === target ? subject : getSubject(pinned),
    space: target && pinned && getSharedSpace(target, pinned),
  };
}
