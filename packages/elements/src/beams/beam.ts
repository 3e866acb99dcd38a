import {
  frameDofs,
  mechanicsOf,
  nonNegative,
  toggle,
  type Dof,
  type Element,
  type ElementLoad,
  type ElementSite,
  type FactoredLoad,
  type Figure,
  type Response,
  type ResponseQuery,
  type Routines,
  type ElementTwin,
} from '@ductile/core';
import type { Kinematics, TransformSpec } from '@ductile/transforms';
import { isSpanLoad, type SpanLoad } from '../loads/span-load.js';
import { simpleReactions } from '../loads/statics.js';
import { asksForWhole } from '../points/readings.js';
import { Prebuckling } from './buckling/prebuckling.js';
import { consistentBeamMass, lumpedBeamMass } from './mass.js';
import type { Member } from './member.js';
import { beamResponse } from './responses.js';
import { beamKernelRuns, twinRecord } from './twin/records.js';

const REACTIONS = 5;

export const massParameters = {
  massPerLength: nonNegative('mass for each length', { symbol: 'm', flag: '-mass', default: 0 }),
  consistentMass: toggle('use the consistent mass matrix, not half of the mass at each node', {
    flag: '-cMass',
    default: false,
  }),
};

export interface BeamValues {
  readonly transform: TransformSpec;
  readonly massPerLength: number;
  readonly consistentMass: boolean;
}

/** What all beams share: kinematics, mass, span loads and end results, around a `Member`. */
export class Beam implements Element {
  readonly dofs: readonly (readonly Dof[])[];
  readonly constantTangent: boolean;
  readonly unsymmetric: boolean;
  readonly rateDependent: boolean;
  readonly rayleighDamped = true;
  readonly force: Float64Array;
  readonly kinematics: Kinematics;
  private readonly member: Member;
  private readonly values: BeamValues;
  private readonly plane: boolean;
  private readonly reactions: Float64Array;
  private loaded = false;
  /** For a unit factor on each load met so far: its reactions, then its effect on the member. */
  private effects: WeakMap<ElementLoad, Float64Array> | undefined = undefined;

  constructor(values: BeamValues, site: ElementSite, memberOn: (kinematics: Kinematics) => Member) {
    const dofs = frameDofs[site.dimensions];
    this.dofs = [dofs, dofs];
    this.values = values;
    this.plane = site.dimensions === 2;
    this.kinematics = mechanicsOf(values.transform).place(site);
    this.member = memberOn(this.kinematics);
    this.constantTangent = this.kinematics.linear && this.member.linear;
    this.unsymmetric = this.kinematics.unsymmetric;
    this.rateDependent = this.member.rateDependent;
    this.force = site.memory.allocateTrial(2 * dofs.length);
    this.reactions = site.memory.allocate(REACTIONS);
    this.kinematics.endForces(this.member.force, this.reactions, this.force);
  }

  update(displacement: Float64Array): void {
    const { kinematics, member } = this;
    kinematics.update(displacement);
    member.update();
    kinematics.endForces(member.force, this.loaded ? this.reactions : undefined, this.force);
  }

  commit(): void {
    this.kinematics.commit();
    this.member.commit();
  }

  tangent(out: Float64Array): void {
    this.kinematics.stiffness(this.member.stiffness(), this.member.force, out);
  }

  initialTangent(out: Float64Array): void {
    this.kinematics.initialStiffness(this.member.initialStiffness, out);
  }

  affineTangent(constant: Float64Array, slope: Float64Array): Float64Array | undefined {
    const { kinematics, member } = this;
    if (!member.twinIsElastic || !kinematics.stringOnly) return undefined;
    const unitPull = member.force.map((_, k) => (k === 0 ? 1 : 0));
    kinematics.stiffness(new Float64Array(unitPull.length ** 2), unitPull, slope);
    this.initialTangent(constant);
    return member.force.subarray(0, 1);
  }

  mass(out: Float64Array): boolean {
    const { kinematics, plane } = this;
    const mass = this.values.massPerLength * kinematics.length;
    if (mass === 0) return false;
    const inSpace = this.values.consistentMass
      ? consistentBeamMass(mass, this.member, kinematics)
      : lumpedBeamMass(mass);
    const kept = plane ? [0, 1, 5, 6, 7, 11] : [...Array(12).keys()];
    out.set(kept.flatMap((row) => kept.map((column) => inSpace[12 * row + column])));
    return true;
  }

  carries(load: ElementLoad): boolean {
    if (isSpanLoad(load)) return !(this.plane && load.outOfPlane);
    return this.member.sections?.points.carries(load) ?? false;
  }

  setLoads(loads: readonly FactoredLoad[]): void {
    const { reactions } = this;
    const { loading } = this.member;
    this.loaded = loads.length > 0;
    for (let i = 0; i < REACTIONS; i++) reactions[i] = 0;
    for (let i = 0; i < loading.length; i++) loading[i] = 0;
    for (const { load, factor } of loads) {
      if (!isSpanLoad(load)) continue;
      const effect = this.effectOf(load);
      for (let i = 0; i < REACTIONS; i++) reactions[i] += factor * effect[i];
      for (let i = 0; i < loading.length; i++) loading[i] += factor * effect[REACTIONS + i];
    }
    this.member.sections?.points.setLoads(loads);
  }

  fixedEndForces(loads: readonly FactoredLoad[], out: Float64Array): boolean {
    return new Prebuckling(this.member, this.kinematics, loads).fixedEndForces(out);
  }

  geometricStiffness(
    displacement: Float64Array,
    loads: readonly FactoredLoad[],
    out: Float64Array,
  ): void {
    new Prebuckling(this.member, this.kinematics, loads).geometricStiffness(displacement, out);
  }

  response(query: ResponseQuery): Response | undefined {
    const whole = asksForWhole(query);
    const own = whole && beamResponse(query.name, this.member, this.kinematics, this.reactions);
    return own || this.member.response(query);
  }

  twin(routines: Routines): ElementTwin | undefined {
    const { kinematics, member } = this;
    if (kinematics.twin === undefined || !beamKernelRuns(routines)) return undefined;
    const inner = member.twin?.(routines);
    const outer = inner && kinematics.twin(routines);
    if (outer === undefined) return undefined;
    const arrays = [member.force, this.reactions, this.force];
    const inPlane = member.twinIsElastic ? 'ElasticPlaneBeam' : 'PlaneBeam';
    const name = kinematics.twinLayout === 'plane' ? inPlane : 'Beam';
    return twinRecord(routines, name, outer, inner, ...arrays);
  }

  figure(): Figure {
    const { axes } = this.kinematics;
    if (this.member.sections === undefined) return { shape: 'beam', axes };
    const { rule, points } = this.member.sections;
    const { sections, weights } = rule;
    return {
      shape: 'beam',
      axes,
      stations: rule.points,
      weights,
      sections,
      fields: points.fields(),
    };
  }

  private effectOf(load: SpanLoad): Float64Array {
    this.effects ??= new WeakMap();
    let effect = this.effects.get(load);
    if (effect === undefined) {
      const reactions = simpleReactions(load, this.kinematics.length);
      effect = Float64Array.from([...reactions, ...this.member.effectOf(load)]);
      this.effects.set(load, effect);
    }
    return effect;
  }
}
