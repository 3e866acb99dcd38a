import type { ElementSite, Resultant } from '@ductile/core';
import type { SectionedRule } from '@ductile/integration';
import { SectionPoints } from '../points/section-points.js';
import { condensePlane, condenseSpace, SHAPE_SIZE } from './condense.js';
import { basicSize } from './member.js';
import { beamResultants, requireResultants } from './sectioned.js';

/** What a unit of each basic quantity gives at one point. */
export interface Shape {
  /** Along the member, and in twist. */
  readonly direct: number;
  /** In bending, from end I and from end J. */
  readonly bendingI: number;
  readonly bendingJ: number;
  /** In shear, from either end. */
  readonly shear: number;
}

/**
 * `plane`: every section is axial, momentZ. `space`: every section is axial, momentZ, momentY and
 * an uncoupled torsion. These two have tuned loops.
 */
export type Layout = 'plane' | 'space' | 'general';

function rowOf(resultant: Resultant, { direct, bendingI, bendingJ, shear }: Shape): number[] {
  switch (resultant) {
    case 'axial':
      return [direct];
    case 'momentZ':
      return [0, bendingI, bendingJ];
    case 'momentY':
      return [0, 0, 0, bendingI, bendingJ];
    case 'shearY':
      return [0, shear, shear];
    case 'shearZ':
      return [0, 0, 0, shear, shear];
    case 'torsion':
      return [0, 0, 0, 0, 0, direct];
    default:
      return [];
  }
}

/** The layout of the first resultants of every section, if each of its others stands alone. */
function leadingLayoutOf(points: SectionPoints, site: ElementSite): Layout {
  const { resultants, stride, initialTangent } = points;
  const common = beamResultants(site.dimensions);
  if (resultants.some((list) => common.some((one, k) => list[k] !== one))) return 'general';
  for (let at = 0; at < initialTangent.length; at++) {
    const row = Math.floor(at / stride) % stride;
    const column = at % stride;
    const couplesOther = row !== column && Math.max(row, column) >= site.dimensions;
    if (couplesOther && initialTangent[at] !== 0) return 'general';
  }
  return site.dimensions === 2 ? 'plane' : 'space';
}

/**
 * The matrices b that take a basic vector to the sections of a member: forces to forces in a
 * force-based beam, and deformations to deformations in a displacement-based one.
 */
export class Interpolation {
  readonly points: SectionPoints;
  readonly rule: SectionedRule;
  readonly length: number;
  /** The number of basic quantities. */
  readonly size: number;
  readonly layout: Layout;
  /** The same, but for extras: further resultants that each stand alone. */
  readonly leadingLayout: Layout;
  private readonly commonCount: number;
  /** For each point: direct, bendingI, bendingJ, and its weight as a length. */
  readonly shapes: Float64Array;
  /** A row of b for each place in the sections' arrays. */
  readonly rows: Float64Array;

  constructor(
    rule: SectionedRule,
    length: number,
    site: ElementSite,
    shapeAt: (share: number) => Shape,
  ) {
    const points = new SectionPoints(rule.sections, site);
    requireResultants(points.resultants, site.dimensions);
    const size = basicSize(site.dimensions);
    this.points = points;
    this.rule = rule;
    this.length = length;
    this.size = size;
    this.commonCount = beamResultants(site.dimensions).length;
    this.leadingLayout = leadingLayoutOf(points, site);
    this.layout = points.stride === this.commonCount ? this.leadingLayout : 'general';
    this.shapes = site.memory.allocate(SHAPE_SIZE * points.count);
    this.rows = site.memory.allocate(points.force.length * size);

    const unused = new Set<Resultant>();
    rule.points.forEach((share, point) => {
      const shape = shapeAt(share);
      const { direct, bendingI, bendingJ } = shape;
      this.shapes.set(
        [direct, bendingI, bendingJ, rule.weights[point] * length],
        SHAPE_SIZE * point,
      );
      points.resultants[point].forEach((resultant, index) => {
        const row = rowOf(resultant, shape).slice(0, size);
        this.rows.set(row, (point * points.stride + index) * size);
        if (row.every((value) => value === 0)) unused.add(resultant);
      });
    });
    if (unused.size === 0) return;
    site.notify({
      topic: 'unused resultant',
      message: `this kind of beam in ${site.dimensions}D does not strain its section in ${[...unused].join(' or ')}`,
    });
  }

  /** The weight, as a length, of a place in the sections' arrays. */
  weightAt(place: number): number {
    return this.shapes[SHAPE_SIZE * Math.floor(place / this.points.stride) + 3];
  }

  /** b times a basic vector, at every point. */
  spread(basic: Float64Array, out: Float64Array): void {
    const { rows, size } = this;
    for (let place = 0; place < out.length; place++) {
      let total = 0;
      for (let k = 0; k < size; k++) total += rows[place * size + k] * basic[k];
      out[place] = total;
    }
  }

  /** The integral of bᵀ times a vector at each point. */
  gather(values: Float64Array, out: Float64Array): void {
    const { rows, size, shapes } = this;
    const { count, stride } = this.points;
    for (let k = 0; k < size; k++) out[k] = 0;
    for (let point = 0; point < count; point++) {
      const weight = shapes[SHAPE_SIZE * point + 3];
      if (weight === 0) continue;
      for (let place = point * stride; place < (point + 1) * stride; place++) {
        const value = weight * values[place];
        for (let k = 0; k < size; k++) out[k] += rows[place * size + k] * value;
      }
    }
  }

  /** The integral of bᵀ m b, for a symmetric matrix m at each point. */
  condense(matrices: Float64Array, out: Float64Array): void {
    if (this.layout === 'plane') condensePlane(this.shapes, matrices, out);
    else if (this.layout === 'space') condenseSpace(this.shapes, matrices, out);
    else this.condenseGeneral(matrices, out);
  }

  /** The part of that integral that comes from the extras. */
  ofExtras(matrices: Float64Array): Float64Array {
    const out = new Float64Array(this.size ** 2);
    const isExtra = (at: number): boolean => at % this.points.stride >= this.commonCount;
    this.condenseGeneral(
      matrices.map((value, at) => (isExtra(at) ? value : 0)),
      out,
    );
    return out;
  }

  private condenseGeneral(matrices: Float64Array, out: Float64Array): void {
    const { rows, size, shapes } = this;
    const { count, stride } = this.points;
    for (let k = 0; k < size * size; k++) out[k] = 0;
    for (let point = 0; point < count; point++) {
      const weight = shapes[SHAPE_SIZE * point + 3];
      const first = point * stride;
      if (weight === 0) continue;
      for (let i = first; i < first + stride; i++) {
        for (let j = 0; j < stride; j++) {
          const entry = weight * matrices[i * stride + j];
          if (entry === 0) continue;
          for (let row = 0; row < size; row++) {
            const left = rows[i * size + row] * entry;
            if (left === 0) continue;
            for (let k = 0; k < size; k++)
              out[row * size + k] += left * rows[(first + j) * size + k];
          }
        }
      }
    }
  }
}
