import type { Dof, Element, ElementLoad, ElementSite, FactoredLoad } from '@ductile/core';
import type { Figure, Response, ResponseQuery, SectionSpec } from '@ductile/core';
import { InputError } from '@ductile/core';
import { SectionPoints } from '../points/section-points.js';
import { Corotation } from './corotation.js';
import { CORNERS_AT, intoAxes, matrixOutOfAxes, outOfAxes } from './facet.js';
import { Formulation, type ShellKinematics } from './formulation.js';
import type { Interpolation } from './interpolations.js';
import { stressStiffness } from './local-stiffness.js';
import { POINTS } from './parents.js';
import { shellFigure, shellResponse } from './shell-results.js';
import { PLATE_ROWS, StrainOperator } from './strain-operator.js';
import { isSurfaceLoad } from './surface-loads.js';

/** Here half the square of the sine is 3 % short of the shortening, 1 - cos. */
const STEEPEST_SLOPE = 0.35;

function subtractLoad(operator: StrainOperator, traction: Float64Array, force: Float64Array): void {
  for (let a = 0; a < operator.parent.corners; a++) {
    const area = operator.integral(a);
    for (let k = 0; k < 3; k++) force[6 * a + k] -= area * traction[k];
  }
}

function isAtRest(displacement: Float64Array, dofs: number): boolean {
  for (let i = 0; i < dofs; i++) if (displacement[i] !== 0) return false;
  return true;
}

/** A flat shell with six dofs at each corner, over any interpolation, kinematics and plate section. */
export class ShellElement implements Element {
  readonly dofs: readonly (readonly Dof[])[];
  readonly constantTangent: boolean;
  readonly unsymmetric: boolean;
  readonly rateDependent: boolean;
  readonly rayleighDamped = true;
  readonly force: Float64Array;
  private readonly shared: Formulation;
  private readonly facet: Float64Array;
  /** The displacements that strain it, in its own axes. */
  private readonly local: Float64Array;
  /** Its own if it is nonlinear. */
  private readonly operator: StrainOperator;
  /** Its own if its section is nonlinear. */
  private readonly points: SectionPoints;
  private readonly corotation: Corotation | undefined;
  private readonly notify: ElementSite['notify'] | undefined;
  /** The force of its loads on each unit of area, in global axes. */
  private traction: Float64Array | undefined = undefined;

  constructor(
    interpolation: Interpolation,
    kinematics: ShellKinematics,
    section: SectionSpec,
    site: ElementSite,
  ) {
    const { parent } = interpolation;
    const { memory } = site;
    const shared = Formulation.shared(interpolation, kinematics, section, site);
    this.shared = shared;
    this.facet = shared.facets.of(site);
    this.dofs = shared.dofs;
    this.constantTangent = shared.linear;
    this.unsymmetric = shared.plate.unsymmetric;
    this.rateDependent = shared.section.rateDependent;
    this.force = memory.allocateTrial(6 * parent.corners);
    this.local = memory.allocateTrial(6 * parent.corners);
    this.operator = shared.linear
      ? shared.operator
      : new StrainOperator(parent, (length) => memory.allocate(length));
    this.points = shared.section.linear
      ? shared.points
      : new SectionPoints(Array<SectionSpec>(POINTS).fill(section), site);
    this.corotation =
      kinematics === 'corotational' ? new Corotation(parent, this.facet, memory) : undefined;
    this.notify = kinematics === 'vonKarman' ? (notice) => site.notify(notice) : undefined;
    if (shared.linear) return;
    shared.geometry.form(interpolation, this.facet, this.operator);
    this.update(shared.rest);
  }

  /** Its facet is shared only by shells of its own type and section. */
  get likeness(): object | undefined {
    return this.shared.linear ? this.facet : undefined;
  }

  update(displacement: Float64Array): void {
    if (this.shared.linear && isAtRest(displacement, this.local.length)) return this.rest();
    const { shared, facet, local, operator, points, force, corotation, traction } = this;
    for (let i = 0; i < local.length; i++) local[i] = displacement[i];
    for (let at = 0; at < local.length; at += 3) intoAxes(facet, local, at, 1);
    corotation?.remove(local);
    this.linearise(local);
    operator.deformations(local, points.deformation);
    if (shared.section.linear) shared.respondLinearly();
    else points.respond();
    operator.forces(points.force, shared, local, force);
    if (corotation !== undefined) corotation.forces(local, force);
    else outOfAxes(facet, force, force.length / 3);
    if (traction !== undefined) subtractLoad(operator, traction, force);
  }

  commit(): void {
    if (!this.shared.section.linear) this.points.commit();
    this.corotation?.commit();
    if (this.notify !== undefined && !this.shared.warnedOfSlopes) this.checkSlopes();
  }

  tangent(out: Float64Array): void {
    const { shared, local, operator, points, corotation } = this;
    if (shared.linear) return this.initialTangent(out);
    const { stiffness, tension, localForce } = shared;
    const stretches = shared.kinematics !== 'linear';
    this.linearise(local);
    if (shared.section.linear) {
      operator.deformations(local, points.deformation);
      shared.respondLinearly();
    }
    for (let k = 0; stretches && k < tension.length; k++) tension[k] = points.force[k];
    if (stretches && shared.interpolation.meanStretch) operator.average(tension, 8, 1);
    const moduli = shared.section.linear ? points.initialTangent : points.tangent;
    stiffness.integrate(operator, moduli, stretches ? tension : undefined, true, out);
    if (corotation === undefined) return matrixOutOfAxes(this.facet, out, local.length);
    operator.forces(points.force, shared, local, localForce);
    corotation.stiffness(local, localForce, !this.unsymmetric, out);
  }

  initialTangent(out: Float64Array): void {
    const { stiffness, rest, coupled } = this.shared;
    this.linearise(rest);
    stiffness.integrate(this.operator, this.points.initialTangent, undefined, coupled, out);
    this.corotation?.removeRigidMotion(rest, out);
    matrixOutOfAxes(this.facet, out, rest.length);
  }

  geometricStiffness(displacement: Float64Array, _loads: unknown, out: Float64Array): void {
    const { geometry, interpolation, operator, points, localForce: local } = this.shared;
    local.set(displacement.subarray(0, local.length));
    for (let at = 0; at < local.length; at += 3) intoAxes(this.facet, local, at, 1);
    geometry.form(interpolation, this.facet, operator);
    operator.deformations(local, points.deformation);
    this.shared.respondLinearly();
    stressStiffness(operator, points.force, out);
    matrixOutOfAxes(this.facet, out, local.length);
  }

  fixedEndForces(loads: readonly FactoredLoad[], out: Float64Array): boolean {
    const { geometry, operator } = this.shared;
    geometry.measure(this.facet, operator);
    out.fill(0, 0, this.force.length);
    subtractLoad(operator, this.tractionOf(loads), out);
    return loads.every(({ load }) => isSurfaceLoad(load));
  }

  /** Consistent, and for the translations only. */
  mass(out: Float64Array): boolean {
    const { shared, operator } = this;
    const { massPerArea } = shared.plate;
    if (massPerArea === 0) return false;
    const size = this.local.length;
    if (shared.linear) shared.geometry.measure(this.facet, operator);
    out.fill(0, 0, size * size);
    const { corners } = operator.parent;
    operator.integrateProducts(shared.overlaps);
    for (let a = 0; a < corners; a++) {
      for (let b = 0; b < corners; b++) {
        const mass = massPerArea * shared.overlaps[a * corners + b];
        for (let k = 0; k < 3; k++) out[(6 * a + k) * size + 6 * b + k] = mass;
      }
    }
    return true;
  }

  carries(load: ElementLoad): boolean {
    if (!isSurfaceLoad(load)) return this.points.carries(load);
    if (this.shared.plate.massPerArea === 0 && load.gravity.some((part) => part !== 0)) {
      throw new InputError('it has no weight, since its section has no density: give it one');
    }
    return true;
  }

  setLoads(loads: readonly FactoredLoad[]): void {
    const loaded = loads.some(({ load }) => isSurfaceLoad(load));
    this.traction = loaded ? this.tractionOf(loads) : undefined;
    this.points.setLoads(loads);
  }

  response(query: ResponseQuery): Response | undefined {
    return shellResponse(this.points, () => this.refresh(), query);
  }

  figure(): Figure {
    const { interpolation, plate } = this.shared;
    const frame = { axes: this.facet.slice(0, CORNERS_AT), thickness: plate.thickness };
    return shellFigure(interpolation.parent, this.points, () => this.refresh(), frame);
  }

  /** A linear shell that has not moved has the forces of its loads alone. */
  private rest(): void {
    const { shared, local, force, operator, traction } = this;
    for (let i = 0; i < local.length; i++) local[i] = force[i] = 0;
    if (traction === undefined) return;
    shared.geometry.measure(this.facet, operator);
    subtractLoad(operator, traction, force);
  }

  /** Makes the operator that of this element at these local displacements. */
  private linearise(local: Float64Array): void {
    const { shared, operator } = this;
    if (shared.linear) shared.geometry.form(shared.interpolation, this.facet, operator);
    if (shared.kinematics === 'linear') return;
    operator.followSlopes(local, shared.slopes);
    if (shared.interpolation.meanStretch) {
      operator.average(operator.plate, PLATE_ROWS, operator.columns);
    }
  }

  private tractionOf(loads: readonly FactoredLoad[]): Float64Array {
    const { massPerArea } = this.shared.plate;
    const traction = new Float64Array(3);
    for (const { load, factor } of loads) {
      if (!isSurfaceLoad(load)) continue;
      for (let k = 0; k < 3; k++) {
        const normal = this.facet[6 + k];
        traction[k] += factor * (load.pressure * normal + massPerArea * load.gravity[k]);
      }
    }
    return traction;
  }

  /** Works out the state of a linear section, which is not kept. */
  private refresh(): void {
    if (!this.shared.section.linear) return;
    this.linearise(this.local);
    this.operator.deformations(this.local, this.points.deformation);
    this.points.respond();
  }

  private checkSlopes(): void {
    const { slopes } = this.shared;
    this.linearise(this.local);
    let steepest = 0;
    for (let at = 0; at < slopes.length; at += 2) {
      steepest = Math.max(steepest, slopes[at] * slopes[at] + slopes[at + 1] * slopes[at + 1]);
    }
    if (steepest <= STEEPEST_SLOPE ** 2) return;
    this.shared.warnedOfSlopes = true;
    this.notify?.({
      topic: 'steep-shell',
      message: `it has turned by more than ${STEEPEST_SLOPE} rad, where its strains lose accuracy: use a corotational shell, such as ShellNLDKGQ`,
    });
  }
}
