import { InputError, type ElementSite } from '@ductile/core';
import { Mapping } from './mapping.js';
import type { Shape } from './shapes.js';

/** The two axes of each shear strain: xy, yz, zx. */
const SHEAR_AXES = [0, 1, 1, 2, 2, 0];

function isConcave({ corners }: Shape, mapping: Mapping): boolean {
  for (let k = 0; k < corners.length; k++) {
    mapping.moveTo(corners[k]);
    if (mapping.determinant < 0) return true;
  }
  return false;
}

/** An isoparametric element where it stands, for small strains. */
export class SolidGeometry {
  readonly shape: Shape;
  /** The number of dofs. */
  readonly size: number;
  /** The volume that each integration point stands for. */
  readonly volumes: Float64Array;
  /** Point by point, the derivative of each node's shape function by each axis. */
  readonly gradients: Float64Array;
  /** Their mean over the volume, if the element has one dilatation throughout. */
  readonly meanGradients: Float64Array | undefined;

  constructor(shape: Shape, site: ElementSite, thickness: number, meanDilatation: boolean) {
    const { dimensions, points } = shape;
    if (site.dimensions !== dimensions) {
      throw new InputError(`needs a model in ${dimensions} dimensions, not ${site.dimensions}`);
    }
    const size = site.nodes.length * dimensions;
    this.shape = shape;
    this.size = size;
    this.volumes = site.memory.allocate(points.length);
    this.gradients = site.memory.allocate(points.length * size);
    const mapping = site.memory.once(points, () => new Mapping(dimensions, site.nodes.length));
    mapping.place(site.nodes);
    for (let p = 0; p < points.length; p++) {
      mapping.moveTo(points[p]);
      this.volumes[p] = points[p].weight * thickness * mapping.determinant;
      if (!(this.volumes[p] > 0)) {
        throw new InputError(`it is inverted, twisted or flat: number its nodes ${shape.order}`);
      }
      mapping.writeGradients(points[p], this.gradients, p * size);
    }
    if (isConcave(shape, mapping)) {
      site.notify({
        topic: 'concave-solid',
        message: 'it is concave at a corner, so its stresses are unreliable; mend the mesh',
      });
    }
    this.meanGradients = meanDilatation ? this.averaged(site.memory.allocate(size)) : undefined;
  }

  /** Writes the strains of a nodal field at a point, from `out[first]`. */
  differentiate(point: number, field: Float64Array, out: Float64Array, first: number): void {
    const { size, gradients } = this;
    const { dimensions } = this.shape;
    const own = point * size;
    const swelling = this.swellingOf(point, field);
    for (let i = 0; i < dimensions; i++) {
      let sum = swelling;
      for (let dof = i; dof < size; dof += dimensions) sum += gradients[own + dof] * field[dof];
      out[first + i] = sum;
    }
    for (let shear = 0; shear < this.shears; shear++) {
      let sum = 0;
      let j = SHEAR_AXES[2 * shear + 1];
      for (let i = SHEAR_AXES[2 * shear]; i < size; i += dimensions, j += dimensions) {
        sum += gradients[own + j] * field[i] + gradients[own + i] * field[j];
      }
      out[first + dimensions + shear] = sum;
    }
  }

  /** Adds the nodal forces of a point's stresses, which start at `stress[first]`, from `out[at]`. */
  addForces(
    point: number,
    stress: Float64Array,
    first: number,
    out: Float64Array,
    at: number,
  ): void {
    const { size, gradients, meanGradients } = this;
    const { dimensions } = this.shape;
    const volume = this.volumes[point];
    const own = point * size;
    let mean = 0;
    for (let i = 0; i < dimensions; i++) {
      const direct = volume * stress[first + i];
      mean += direct / dimensions;
      for (let dof = i; dof < size; dof += dimensions)
        out[at + dof] += gradients[own + dof] * direct;
    }
    for (let shear = 0; shear < this.shears; shear++) {
      const shearing = volume * stress[first + dimensions + shear];
      if (shearing === 0) continue;
      let j = SHEAR_AXES[2 * shear + 1];
      for (let i = SHEAR_AXES[2 * shear]; i < size; i += dimensions, j += dimensions) {
        out[at + i] += gradients[own + j] * shearing;
        out[at + j] += gradients[own + i] * shearing;
      }
    }
    if (meanGradients === undefined) return;
    for (let dof = 0; dof < size; dof++) {
      out[at + dof] += (meanGradients[dof] - gradients[own + dof]) * mean;
    }
  }

  /** Writes the strains at a point for a unit displacement of one dof. */
  unitStrains(point: number, dof: number, out: Float64Array): void {
    const { gradients, meanGradients } = this;
    const { dimensions } = this.shape;
    const axis = dof % dimensions;
    const node = point * this.size + dof - axis;
    const own = gradients[node + axis];
    const swelling = meanGradients === undefined ? 0 : (meanGradients[dof] - own) / dimensions;
    for (let i = 0; i < dimensions; i++) out[i] = i === axis ? own + swelling : swelling;
    for (let shear = 0; shear < this.shears; shear++) {
      const i = SHEAR_AXES[2 * shear];
      const j = SHEAR_AXES[2 * shear + 1];
      out[dimensions + shear] = axis === i || axis === j ? gradients[node + i + j - axis] : 0;
    }
  }

  /** The integral of one node's shape function over the volume, or of its product with another's. */
  integral(node: number, other?: number): number {
    const { points } = this.shape;
    let sum = 0;
    for (let p = 0; p < points.length; p++) {
      const { values } = points[p];
      sum += this.volumes[p] * values[node] * (other === undefined ? 1 : values[other]);
    }
    return sum;
  }

  private get shears(): number {
    return this.shape.dimensions === 2 ? 1 : 3;
  }

  /** What each direct strain gains from the B-bar method. */
  private swellingOf(point: number, field: Float64Array): number {
    const { size, gradients, meanGradients } = this;
    if (meanGradients === undefined) return 0;
    let sum = 0;
    for (let dof = 0; dof < size; dof++) {
      sum += (meanGradients[dof] - gradients[point * size + dof]) * field[dof];
    }
    return sum / this.shape.dimensions;
  }

  private averaged(mean: Float64Array): Float64Array {
    const { size, volumes, gradients } = this;
    const volume = volumes.reduce((sum, part) => sum + part);
    for (let k = 0; k < gradients.length; k++)
      mean[k % size] += (gradients[k] * volumes[Math.floor(k / size)]) / volume;
    return mean;
  }
}
