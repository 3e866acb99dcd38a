import type { ElementSite, Response, ResponseQuery, Routines } from '@ductile/core';
import type { SectionedRule } from '@ductile/integration';
import { invertDense } from '@ductile/linalg';
import type { Kinematics } from '@ductile/transforms';
import type { SpanLoad } from '../../loads/span-load.js';
import { fixedEndForces } from '../../loads/statics.js';
import { Interpolation } from '../interpolation.js';
import type { Member } from '../member.js';
import { sectionedResponse } from '../sectioned.js';
import { sectionedTwin } from '../twin/records.js';
import { respondPlane, respondSpace } from './tuned-loops.js';

/** A member with constant axial strain and twist, and linear curvature. */
export class DisplacementMember implements Member {
  readonly linear: boolean;
  readonly rateDependent: boolean;
  readonly force: Float64Array;
  readonly initialStiffness: Float64Array;
  readonly gyration = 0;
  /** The fixed-end forces. */
  readonly loading: Float64Array;
  readonly sections: Interpolation;
  private readonly deformation: Float64Array;
  /** The deformations at which the sections stand, and the basic forces that they give. */
  private readonly reached: Float64Array;
  private readonly resisting: Float64Array;
  private readonly tangent: Float64Array;

  constructor(rule: SectionedRule, { deformation, length }: Kinematics, site: ElementSite) {
    this.sections = new Interpolation(rule, length, site, (share) => ({
      direct: 1 / length,
      bendingI: (6 * share - 4) / length,
      bendingJ: (6 * share - 2) / length,
      shear: 0,
    }));
    const { points, size } = this.sections;
    const { memory } = site;
    this.linear = points.linear;
    this.rateDependent = points.rateDependent;
    this.deformation = deformation;
    this.reached = memory.allocateTrial(size);
    this.resisting = memory.allocateTrial(size);
    this.force = memory.allocateTrial(size);
    this.loading = memory.allocate(size);
    this.tangent = memory.allocate(size * size);
    this.initialStiffness = memory.allocate(size * size);
    this.sections.condense(points.initialTangent, this.initialStiffness);
    this.sections.gather(points.force, this.resisting);
    this.force.set(this.resisting);
  }

  effectOf(load: SpanLoad): readonly number[] {
    return fixedEndForces(load, this.sections.length);
  }

  update(): void {
    const { sections: interpolation, deformation, reached, resisting, force, loading } = this;
    let stale = this.rateDependent || interpolation.points.outdated;
    for (let i = 0; i < reached.length && !stale; i++) stale = reached[i] !== deformation[i];
    if (stale) {
      // A section that fails leaves the others part of the way.
      reached[0] = NaN;
      if (interpolation.layout === 'plane') respondPlane(interpolation, deformation, resisting);
      else if (interpolation.layout === 'space')
        respondSpace(interpolation, deformation, resisting);
      else this.respondGeneral();
      for (let i = 0; i < reached.length; i++) reached[i] = deformation[i];
    }
    for (let i = 0; i < force.length; i++) force[i] = resisting[i] + loading[i];
  }

  commit(): void {
    this.sections.points.commit();
  }

  stiffness(): Float64Array {
    if (this.linear) return this.initialStiffness;
    this.sections.condense(this.sections.points.tangent, this.tangent);
    return this.tangent;
  }

  twin(routines: Routines): number | undefined {
    const { deformation, reached, resisting, loading, force, tangent } = this;
    const arrays = [deformation, reached, resisting, loading, force, tangent];
    const { sections } = this;
    return sectionedTwin(
      routines,
      'Displacement',
      sections,
      sections.points.initialTangent,
      ...arrays,
    );
  }

  response(query: ResponseQuery): Response | undefined {
    const { size } = this.sections;
    const flexibility = new Float64Array(size * size);
    // With too few points for a stiffness of full rank, no elastic part can be told apart.
    const regular = invertDense(this.initialStiffness, size, flexibility);
    if (!regular && query.name === 'plasticDeformation') return undefined;
    return sectionedResponse(query, this.sections, (i) =>
      this.resisting.reduce(
        (rest, q, k) => rest - flexibility[i * size + k] * q,
        this.deformation[i],
      ),
    );
  }

  private respondGeneral(): void {
    const { sections: interpolation } = this;
    const { points } = interpolation;
    interpolation.spread(this.deformation, points.deformation);
    points.respond();
    interpolation.gather(points.force, this.resisting);
  }
}
