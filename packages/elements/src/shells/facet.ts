import { InputError, type ElementSite } from '@ductile/core';
import type { Parent } from './parents.js';

/**
 * A facet is one array: the local axes in global terms, three rows of three, and from here the
 * local x, y and z of each corner, measured from the mean of the corners.
 */
export const CORNERS_AT = 9;

/** Folds along a diagonal, in degrees. */
const NOTED_WARP = 5;
const REFUSED_WARP = 30;
/** An area or a squared length below this share of the squared size is nothing. */
const NEGLIGIBLE = 1e-12;

/**
 * Turns two vectors, in the first two rows, into right-handed axes: x along the first, and y on the
 * side of the second.
 */
export function orthonormalise(axes: Float64Array): void {
  const length = Math.sqrt(axes[0] * axes[0] + axes[1] * axes[1] + axes[2] * axes[2]);
  for (let k = 0; k < 3; k++) axes[k] /= length;
  const skew = axes[0] * axes[3] + axes[1] * axes[4] + axes[2] * axes[5];
  for (let k = 0; k < 3; k++) axes[3 + k] -= skew * axes[k];
  const height = Math.sqrt(axes[3] * axes[3] + axes[4] * axes[4] + axes[5] * axes[5]);
  for (let k = 3; k < 6; k++) axes[k] /= height;
  axes[6] = axes[1] * axes[5] - axes[2] * axes[4];
  axes[7] = axes[2] * axes[3] - axes[0] * axes[5];
  axes[8] = axes[0] * axes[4] - axes[1] * axes[3];
}

/** Fills a facet. Throws an `InputError` if the corners make no convex, nearly flat figure. */
export function measureFacet(parent: Parent, site: ElementSite, facet: Float64Array): void {
  const { corners, alongX, towardsY } = parent;
  const { nodes } = site;
  for (let k = 0; k < 6; k++) facet[k] = 0;
  for (let k = 0; k < 3; k++) {
    let mean = 0;
    for (let a = 0; a < corners; a++) {
      const offset = nodes[a].position[k] - nodes[0].position[k];
      facet[CORNERS_AT + 3 * a + k] = offset;
      facet[k] += alongX[a] * offset;
      facet[3 + k] += towardsY[a] * offset;
      mean += offset / corners;
    }
    for (let a = 0; a < corners; a++) facet[CORNERS_AT + 3 * a + k] -= mean;
  }
  orthonormalise(facet);
  for (let at = CORNERS_AT; at < facet.length; at += 3) intoAxes(facet, facet, at, 1);
  checkOutline(facet, corners);
  if (corners === 4) checkWarp(facet, site);
}

/** The cross product, along z, of the two sides that meet at a corner. */
function cornerArea(facet: Float64Array, corners: number, a: number): number {
  const at = CORNERS_AT + 3 * a;
  const next = CORNERS_AT + 3 * ((a + 1) % corners);
  const last = CORNERS_AT + 3 * ((a + corners - 1) % corners);
  return (
    (facet[next] - facet[at]) * (facet[last + 1] - facet[at + 1]) -
    (facet[next + 1] - facet[at + 1]) * (facet[last] - facet[at])
  );
}

function checkOutline(facet: Float64Array, corners: number): void {
  let size = 0;
  let area = 0;
  for (let i = CORNERS_AT; i < facet.length; i++) size += facet[i] * facet[i];
  for (let a = 0; a < corners; a++) area += cornerArea(facet, corners, a);
  if (!(area > NEGLIGIBLE * size)) {
    throw new InputError(
      'it has no area: its nodes lie on one line, or its sides cross; give them in turn round its edge',
    );
  }
  for (let a = 0; a < corners; a++) {
    const b = (a + 1) % corners;
    const dx = facet[CORNERS_AT + 3 * b] - facet[CORNERS_AT + 3 * a];
    const dy = facet[CORNERS_AT + 3 * b + 1] - facet[CORNERS_AT + 3 * a + 1];
    if (dx * dx + dy * dy <= NEGLIGIBLE * size) {
      throw new InputError(`its corners ${a + 1} and ${b + 1} are at one place: use a triangle`);
    }
    if (cornerArea(facet, corners, a) < -NEGLIGIBLE * size) {
      throw new InputError(
        `it is inverted at its corner ${a + 1}: give the nodes in turn round a convex outline`,
      );
    }
  }
}

/** The corners lie in turn above and below the plane, all by the same height. */
function checkWarp(facet: Float64Array, site: ElementSite): void {
  const rise = 2 * Math.abs(facet[CORNERS_AT + 2]);
  if (rise === 0) return;
  let fold = Infinity;
  for (let a = 0; a < 2; a++) {
    const from = CORNERS_AT + 3 * a;
    const diagonal = Math.hypot(facet[from + 6] - facet[from], facet[from + 7] - facet[from + 1]);
    const tilt = (corner: number): number =>
      Math.atan2(rise * diagonal, Math.abs(cornerArea(facet, 4, corner)));
    fold = Math.min(fold, ((tilt(a + 1) + tilt((a + 3) % 4)) * 180) / Math.PI);
  }
  if (fold <= NOTED_WARP) return;
  const fact = `it is warped by a fold of ${fold.toFixed(1)} degrees`;
  const remedy = 'refine the mesh, or use triangles';
  if (fold > REFUSED_WARP) {
    throw new InputError(`${fact}, and the limit is ${REFUSED_WARP}: ${remedy}`);
  }
  site.notify({ topic: 'warped-shell', message: `${fact}, and is taken as flat: ${remedy}` });
}

/** Replaces a vector, whose components are `stride` apart, by those along the rows of `axes`. */
export function intoAxes(
  axes: Float64Array,
  values: Float64Array,
  at: number,
  stride: number,
): void {
  const x = values[at];
  const y = values[at + stride];
  const z = values[at + 2 * stride];
  for (let k = 0; k < 3; k++) {
    values[at + k * stride] = axes[3 * k] * x + axes[3 * k + 1] * y + axes[3 * k + 2] * z;
  }
}

/** Takes a square matrix over vectors of three out of the axes, in place. */
export function matrixOutOfAxes(axes: Float64Array, matrix: Float64Array, size: number): void {
  if (axes[0] === 1 && axes[4] === 1 && axes[1] === 0 && axes[2] === 0 && axes[5] === 0) return;
  for (let row = 0; row < size; row += 3) {
    outOfAxes(axes, matrix, size, row * size);
    outOfAxes(axes, matrix, size, row * size, 1, size);
  }
}

/** The reverse of `intoAxes`, for `count` vectors that start `step` apart. */
export function outOfAxes(
  axes: Float64Array,
  values: Float64Array,
  count: number,
  first = 0,
  step = 3,
  stride = 1,
): void {
  const xx = axes[0];
  const xy = axes[1];
  const xz = axes[2];
  const yx = axes[3];
  const yy = axes[4];
  const yz = axes[5];
  const zx = axes[6];
  const zy = axes[7];
  const zz = axes[8];
  for (let i = 0, at = first; i < count; i++, at += step) {
    const x = values[at];
    const y = values[at + stride];
    const z = values[at + 2 * stride];
    values[at] = xx * x + yx * y + zx * z;
    values[at + stride] = xy * x + yy * y + zy * z;
    values[at + 2 * stride] = xz * x + yz * y + zz * z;
  }
}
