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
import { SolidStiffness } from './solid-stiffness.js';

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
  private readonly stiffness: SolidStiffness;
  private readonly memory: Memory;

  constructor(settings: SolidSettings, site: ElementSite) {
    const { shape, law, thickness = 1, meanDilatation = false } = settings;
    const { memory, nodes } = site;
    this.settings = settings;
    this.geometry = new SolidGeometry(shape, site, thickness, meanDilatation);
    this.points = new MultiaxialPoints(law, shape.points.length, site);
    const shared = memory.once(shape, () => ({
      dofs: nodes.map(() => translationDofs[shape.dimensions]),
      stiffness: new SolidStiffness(this.points.size),
    }));
    this.dofs = shared.dofs;
    this.stiffness = shared.stiffness;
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
    else this.stiffness.integrate(this.geometry, this.points.tangent, this.points.size ** 2, out);
  }

  initialTangent(out: Float64Array): void {
    this.stiffness.integrate(this.geometry, this.points.law.initialTangent, 0, out);
  }

  mass(out: Float64Array): boolean {
    const { density, consistentMass, shape } = this.settings;
    if (density === 0) return false;
    const { geometry, dofs } = this;
    const { dimensions } = shape;
    out.fill(0, 0, geometry.size ** 2);
    for (let a = 0; a < dofs.length; a++) {
      for (let b = consistentMass ? 0 : a; b <= a; b++) {
        const mass = density * geometry.integral(a, consistentMass ? b : undefined);
        for (let i = 0; i < dimensions; i++) {
          const row = a * dimensions + i;
          const column = b * dimensions + i;
          out[row * geometry.size + column] = out[column * geometry.size + row] = mass;
        }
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
