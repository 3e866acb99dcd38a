// The integral of Bᵀ D B. A node's block of B is its gradient, so B is never formed. A column of the
// stiffness is the forces for a unit displacement: each is summed as a row, and the whole then turned.
import type { SolidGeometry } from './solid-geometry.js';

/** Serves one element at a time. The D of point p starts at `moduli[p * stride]`. */
export class SolidStiffness {
  private readonly strain: Float64Array;
  private readonly stress: Float64Array;

  constructor(stresses: number) {
    this.strain = new Float64Array(stresses);
    this.stress = new Float64Array(stresses);
  }

  integrate(
    geometry: SolidGeometry,
    moduli: Float64Array,
    stride: number,
    out: Float64Array,
  ): void {
    const { size, volumes, shape, meanGradients } = geometry;
    if (meanGradients !== undefined) return this.integratePlainly(geometry, moduli, stride, out);
    for (let k = 0; k < size * size; k++) out[k] = 0;
    for (let p = 0; p < volumes.length; p++) {
      if (shape.dimensions === 2) addInPlane(geometry, p, moduli, p * stride, out);
      else this.addInSpace(geometry, p, moduli, p * stride, out);
    }
    transpose(out, size);
  }

  /** The definition, which also takes the B-bar method. */
  integratePlainly(
    geometry: SolidGeometry,
    moduli: Float64Array,
    stride: number,
    out: Float64Array,
  ): void {
    const { strain, stress } = this;
    const { size, volumes } = geometry;
    out.fill(0, 0, size * size);
    for (let dof = 0; dof < size; dof++) {
      for (let p = 0; p < volumes.length; p++) {
        geometry.unitStrains(p, dof, strain);
        multiply(moduli, p * stride, strain, stress);
        geometry.addForces(p, stress, 0, out, dof * size);
      }
    }
    transpose(out, size);
  }

  /** A move along an axis makes one direct strain, and the shears with the next axis and the last. */
  private addInSpace(
    { size, gradients, volumes }: SolidGeometry,
    p: number,
    moduli: Float64Array,
    first: number,
    out: Float64Array,
  ): void {
    const { stress } = this;
    const own = p * size;
    for (let dof = 0, axis = 0, next = 1, last = 2; dof < size; dof++) {
      const node = own + dof - axis;
      const direct = volumes[p] * gradients[node + axis];
      const ahead = volumes[p] * gradients[node + next];
      const behind = volumes[p] * gradients[node + last];
      for (let i = 0, row = first; i < 6; i++, row += 6) {
        const shearing = moduli[row + 3 + axis] * ahead + moduli[row + 3 + last] * behind;
        stress[i] = moduli[row + axis] * direct + shearing;
      }
      addTractions(gradients, own, own + size, stress, out, dof * size);
      const former = axis;
      axis = next;
      next = last;
      last = former;
    }
  }
}

/** Adds the stress times each of some gradients, from `out[start]`. */
function addTractions(
  gradients: Float64Array,
  from: number,
  to: number,
  stress: Float64Array,
  out: Float64Array,
  start: number,
): void {
  const xx = stress[0];
  const yy = stress[1];
  const zz = stress[2];
  const xy = stress[3];
  const yz = stress[4];
  const zx = stress[5];
  for (let g = from, at = start; g < to; g += 3, at += 3) {
    const x = gradients[g];
    const y = gradients[g + 1];
    const z = gradients[g + 2];
    out[at] += x * xx + y * xy + z * zx;
    out[at + 1] += x * xy + y * yy + z * yz;
    out[at + 2] += x * zx + y * yz + z * zz;
  }
}

/** Takes the two columns of a node together: the stresses from its u, and from its v. */
function addInPlane(
  { size, gradients, volumes }: SolidGeometry,
  p: number,
  moduli: Float64Array,
  first: number,
  out: Float64Array,
): void {
  const own = p * size;
  for (let dof = 0; dof < size; dof += 2) {
    const byX = volumes[p] * gradients[own + dof];
    const byY = volumes[p] * gradients[own + dof + 1];
    const xxOfU = moduli[first] * byX + moduli[first + 2] * byY;
    const yyOfU = moduli[first + 3] * byX + moduli[first + 5] * byY;
    const xyOfU = moduli[first + 6] * byX + moduli[first + 8] * byY;
    const xxOfV = moduli[first + 1] * byY + moduli[first + 2] * byX;
    const yyOfV = moduli[first + 4] * byY + moduli[first + 5] * byX;
    const xyOfV = moduli[first + 7] * byY + moduli[first + 8] * byX;
    for (let g = own, at = dof * size; g < own + size; g += 2, at += 2) {
      const x = gradients[g];
      const y = gradients[g + 1];
      out[at] += x * xxOfU + y * xyOfU;
      out[at + 1] += y * yyOfU + x * xyOfU;
      out[at + size] += x * xxOfV + y * xyOfV;
      out[at + size + 1] += y * yyOfV + x * xyOfV;
    }
  }
}

/** By a square matrix that starts at `matrix[first]`. */
function multiply(matrix: Float64Array, first: number, x: Float64Array, out: Float64Array): void {
  for (let i = 0, at = first; i < x.length; i++) {
    let sum = 0;
    for (let k = 0; k < x.length; k++) sum += matrix[at++] * x[k];
    out[i] = sum;
  }
}

function transpose(matrix: Float64Array, size: number): void {
  for (let i = 1; i < size; i++) {
    for (let j = 0; j < i; j++) {
      const below = matrix[i * size + j];
      matrix[i * size + j] = matrix[j * size + i];
      matrix[j * size + i] = below;
    }
  }
}
