import { translationDofs } from '@ductile/core';
import type {
  Dof,
  Element,
  ElementSite,
  ElementTwin,
  Figure,
  Memory,
  MultiaxialLaw,
  Response,
  ResponseQuery,
  Routines,
} from '@ductile/core';
import { lookUp, reading } from '../points/readings.js';
import { brickTwin } from './brick-twin.js';
import { MultiaxialPoints } from './multiaxial-points.js';
import type { Shape } from './shapes.js';
import { solidFigure } from './solid-figure.js';
import { SolidGeometry } from './solid-geometry.js';

export interface SolidSettings {
  readonly shape: Shape;
  readonly law: MultiaxialLaw;
  readonly density: number;
  readonly consistentMass: boolean;
  /** For each unit of volume, along each axis. */
  readonly bodyForce: readonly number[];
  /** Of a plane element. */
  readonly thickness?: number;
  /** Outwards on every edge of a plane element, for each unit of length. */
  readonly edgeForce?: number;
  /** The B-bar method: every point has the element's mean change of volume. */
  readonly meanDilatation?: boolean;
}

export const solidResponses = {
  globalForce: 'forces on the element at its nodes, in global axes',
  stresses: 'point by point: xx, yy, xy in a plane, and xx, yy, zz, xy, yz, zx in space',
  strains: 'the same for the strains, with engineering shears',
  stressesAtNodes: 'node by node, the stresses extrapolated from the points',
  stress: 'the stresses of one material point, or else of all',
  strain: 'the strains of one material point, or else of all',
  tangent: "a material point's tangent, row by row",
};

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

/** An isoparametric continuum element for small strains. */
export class SolidElement implements Element {
  readonly dofs: readonly (readonly Dof[])[];
  readonly constantTangent: boolean;
  readonly unsymmetric: boolean;
  readonly rateDependent: boolean;
  readonly rayleighDamped = true;
  readonly force: Float64Array;
  private readonly settings: SolidSettings;
  private readonly geometry: SolidGeometry;
  private readonly points: MultiaxialPoints;
  /** The nodal equivalents of its body and edge forces. */
  private readonly load: Float64Array;
  /** Working space that all elements of one shape share: a column of B, and of D B. */
  private readonly unitStrain: Float64Array;
  private readonly unitStress: Float64Array;
  private readonly memory: Memory;

  constructor(settings: SolidSettings, site: ElementSite) {
    const { shape, law, thickness = 1, meanDilatation = false } = settings;
    const { memory, nodes } = site;
    this.settings = settings;
    this.geometry = new SolidGeometry(shape, site, thickness, meanDilatation);
    this.points = new MultiaxialPoints(law, shape.points.length, site);
    const shared = memory.once(shape, () => ({
      dofs: nodes.map(() => translationDofs[shape.dimensions]),
      strain: new Float64Array(this.points.size),
      stress: new Float64Array(this.points.size),
    }));
    this.dofs = shared.dofs;
    this.unitStrain = shared.strain;
    this.unitStress = shared.stress;
    this.memory = memory;
    this.constantTangent = law.linear ?? false;
    this.unsymmetric = law.unsymmetric ?? false;
    this.rateDependent = law.rateDependent ?? false;
    const { size } = this.geometry;
    this.force = memory.allocateTrial(size);
    this.load = memory.allocate(size);
    this.sumLoads(site);
    this.startAtRest();
  }

  update(displacement: Float64Array, velocity: Float64Array): void {
    const { geometry, points, force, load } = this;
    const { size, volumes } = geometry;
    for (let j = 0; j < size; j++) force[j] = 0 - load[j];
    for (let p = 0; p < volumes.length; p++) {
      const first = p * points.size;
      geometry.differentiate(p, displacement, points.strain, first);
      if (this.rateDependent) geometry.differentiate(p, velocity, points.rate, first);
      points.respond(p);
      geometry.addForces(p, points.stress, first, force, 0);
    }
  }

  commit(): void {
    this.points.commit();
  }

  tangent(out: Float64Array): void {
    if (this.constantTangent) this.initialTangent(out);
    else this.integrate(this.points.tangent, this.points.size ** 2, out);
  }

  initialTangent(out: Float64Array): void {
    this.integrate(this.points.law.initialTangent, 0, out);
  }

  mass(out: Float64Array): boolean {
    const { density, consistentMass, shape } = this.settings;
    if (density === 0) return false;
    const { geometry, dofs } = this;
    const { dimensions } = shape;
    out.fill(0, 0, geometry.size ** 2);
    for (let a = 0; a < dofs.length; a++) {
      for (let b = 0; b < dofs.length; b++) {
        if (!consistentMass && a !== b) continue;
        const mass = density * geometry.integral(a, consistentMass ? b : undefined);
        for (let i = 0; i < dimensions; i++)
          out[(a * dimensions + i) * geometry.size + b * dimensions + i] = mass;
      }
    }
    return true;
  }

  response({ name, material, section, fibre }: ResponseQuery): Response | undefined {
    if (section !== undefined || fibre !== undefined) return undefined;
    const { points } = this;
    if (material !== undefined) return points.response(material - 1, name);
    const { shape } = this.settings;
    const labels = (quantity: string, places: readonly unknown[]): string[] =>
      places.flatMap((_, k) => points.labels(quantity).map((label) => `${label}_${k + 1}`));
    const stress = (): Response => reading(labels('stress', shape.points), (i) => points.stress[i]);
    const strain = (): Response => reading(labels('strain', shape.points), (i) => points.strain[i]);
    const extrapolated = (i: number): number =>
      shape.extrapolation[Math.floor(i / points.size)].reduce(
        (sum, share, p) => sum + share * points.stress[p * points.size + (i % points.size)],
        0,
      );
    const stressesAtNodes = (): Response => reading(labels('stress', this.dofs), extrapolated);
    return lookUp({ stress, strain, stresses: stress, strains: strain, stressesAtNodes }, name);
  }

  twin(routines: Routines): ElementTwin | undefined {
    return brickTwin(routines, this.memory, this.geometry, this.points, this.load, this.force);
  }

  figure(): Figure {
    return solidFigure(this.points, this.settings.thickness);
  }

  /** B is needed only if the law is prestressed. */
  private startAtRest(): void {
    const { geometry, points, force, load } = this;
    const prestressed = points.startAtRest();
    for (let j = 0; j < geometry.size; j++) force[j] = 0 - load[j];
    if (!prestressed) return;
    const rest = new Float64Array(geometry.size);
    this.update(rest, rest);
  }

  /**
   * The integral of Bᵀ D B, where the D of point p starts at `p * stride`. A column of it is the
   * forces for a unit displacement; the columns are summed as rows, and then turned.
   */
  private integrate(moduli: Float64Array, stride: number, out: Float64Array): void {
    const { geometry, unitStrain, unitStress } = this;
    const { size, volumes } = geometry;
    out.fill(0, 0, size * size);
    for (let dof = 0; dof < size; dof++) {
      for (let p = 0; p < volumes.length; p++) {
        geometry.unitStrains(p, dof, unitStrain);
        multiply(moduli, p * stride, unitStrain, unitStress);
        geometry.addForces(p, unitStress, 0, out, dof * size);
      }
    }
    transpose(out, size);
  }

  private sumLoads({ nodes, dimensions }: ElementSite): void {
    const { bodyForce, edgeForce = 0 } = this.settings;
    const { load } = this;
    if (edgeForce === 0 && bodyForce.every((force) => force === 0)) return;
    for (let a = 0; a < nodes.length; a++) {
      const volume = this.geometry.integral(a);
      for (let i = 0; i < dimensions; i++) load[a * dimensions + i] = volume * bodyForce[i];
      if (edgeForce === 0) continue;
      // Half of each edge that meets here: together, the normal to the chord between its neighbours.
      const next = nodes[(a + 1) % nodes.length].position;
      const last = nodes[(a + nodes.length - 1) % nodes.length].position;
      load[2 * a] += (edgeForce * (next[1] - last[1])) / 2;
      load[2 * a + 1] -= (edgeForce * (next[0] - last[0])) / 2;
    }
  }
}
