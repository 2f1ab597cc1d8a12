import { getRenderParent } from '../../overlay/geometry/flat-tree.ts';
import { getTransform } from '../../overlay/geometry/get-transform.ts';
import { computeScaling, type Matrix } from '../../overlay/geometry/matrix.ts';
import { getBoxModel, hasBox } from '../model/get-box-model.ts';
import type { Subject, Subjects } from '../scene/compute-scene.ts';
import { getName } from '../scene/format.ts';

/** The layout pixels of the nearest element that holds both, or else the viewport's. */
function getSharedSpace(a: Element, b: Element): Matrix {
  const above = new Set<Element>();
  for (let each: Element | null = a; each; each = getRenderParent(each)) above.add(each);
  let shared: Element | null = b;
  while (shared && !above.has(shared)) shared = getRenderParent(shared);
  const transform = getTransform(shared ?? document.documentElement);
  return { ...(transform.is3d ? computeScaling(1) : transform), e: 0, f: 0 };
}

const getSubject = (element: Element | undefined): Subject | undefined =>
  element && hasBox(element) ? { name: getName(element), model: getBoxModel(element) } : undefined;

/** Reads all that a scene needs to know about the measured element and the pinned one. */
export function getSubjects(target: Element | undefined, pinned: Element | undefined): Subjects {
  const subject = getSubject(target);
  return {
    target: subject,
    pinned: pinned === target ? subject : getSubject(pinned),
    space: target && pinned && getSharedSpace(target, pinned),
  };
}
