import {
  InputError,
  isDuctileError,
  StateError,
  type ElementSite,
  type Response,
  type ResponseQuery,
  type Routines,
} from '@ductile/core';
import type { SectionedRule } from '@ductile/integration';
import type { Kinematics } from '@ductile/transforms';
import type { SpanLoad } from '../../loads/span-load.js';
import { simpleSpanForce } from '../../loads/statics.js';
import { Interpolation } from '../interpolation.js';
import type { Member } from '../member.js';
import { sectionedResponse } from '../sectioned.js';
import { sectionedTwin } from '../twin/records.js';
import { Checkpoint } from './checkpoint.js';
import { Compatibility, type IterationSettings } from './compatibility.js';
import { Continuity } from './continuity.js';
import { Recovery } from './recovery.js';

/** An iteration of this step has jumped. */
const JUMPED = 0;
/** The twin has left the sections part of the way. */
const UNFINISHED = 1;

/** A member whose section forces follow from its end forces and span loads by statics. */
export class ForceMember implements Member {
  readonly linear: boolean;
  readonly rateDependent: boolean;
  readonly force: Float64Array;
  readonly initialStiffness: Float64Array;
  readonly gyration = 0;
  readonly forceBased = true;
  /** The section forces of the simple span. */
  readonly loading: Float64Array;
  readonly sections: Interpolation;
  private readonly deformation: Float64Array;
  private readonly state: Compatibility;
  private readonly committed: Checkpoint;
  private readonly continuity: Continuity;
  private readonly flags: Float64Array;
  private readonly site: ElementSite;
  private recovery: Recovery | undefined = undefined;
  private everLoaded = false;

  constructor(
    rule: SectionedRule,
    settings: IterationSettings,
    { deformation, length }: Kinematics,
    site: ElementSite,
  ) {
    const { memory } = site;
    const interpolation = new Interpolation(rule, length, site, (share) => ({
      direct: 1,
      bendingI: share - 1,
      bendingJ: share,
      shear: 1 / length,
    }));
    const { points } = interpolation;
    const state = new Compatibility(interpolation, settings, memory);
    this.sections = interpolation;
    this.state = state;
    this.linear = points.linear;
    this.rateDependent = points.rateDependent;
    this.force = state.force;
    this.initialStiffness = state.initialStiffness;
    this.deformation = deformation;
    this.flags = memory.allocateTrial(2);
    this.site = site;
    this.loading = memory.allocate(points.force.length);
    this.committed = new Checkpoint(state, (size) => memory.allocateHistory(size));
    this.continuity = new Continuity(state);

    // Prestressed sections are out of balance even at no deformation.
    const atRest = state.correct() && state.energy === 0;
    if (!atRest && !this.solve(true) && !this.recover(false)) {
      throw new InputError('the initial stresses of the sections find no equilibrium: reduce them');
    }
    this.committed.save();
  }

  effectOf(load: SpanLoad): readonly number[] {
    const { points, rule, length } = this.state.interpolation;
    this.everLoaded = true;
    return Array.from(this.loading, (_, place) => {
      const point = Math.floor(place / points.stride);
      const resultant = points.resultants[point][place % points.stride];
      return simpleSpanForce(load, length, rule.points[point], resultant);
    });
  }

  update(): void {
    const { deformation, state } = this;
    const reloaded = (this.everLoaded && this.takeLoads()) || state.points.outdated;
    const changed = reloaded || this.rateDependent || this.flags[UNFINISHED] !== 0;
    this.flags[UNFINISHED] = 0;
    if (changed) state.aim(deformation);
    else if (state.predict(deformation)) return;
    const solved = this.solve(changed);
    const followed = solved && (this.linear || this.continuity.follows(this.committed));
    if (!followed && !this.recover(solved)) {
      // No later move may count as negligible from what the failure has left.
      state.settled[0] = NaN;
      throw new StateError(
        'no section deformations are both compatible and in equilibrium: take a smaller step, or check that the sections can carry the span loads',
      );
    }
    const { settled } = state;
    for (let i = 0; i < settled.length; i++) settled[i] = deformation[i];
  }

  commit(): void {
    this.state.points.commit();
    this.committed.save();
    if (this.flags[JUMPED] === 0) return;
    this.flags[JUMPED] = 0;
    this.site.notify({
      topic: 'force-based beam jump',
      message:
        'its sections had no continuous path, and jumped to another equilibrium, which may be unstable: check its results from here, and give softening laws a residual strength or use a hinge rule without negative weights',
    });
  }

  stiffness(): Float64Array {
    return this.state.stiffness;
  }

  twin(routines: Routines): number | undefined {
    const fields = this.state.twinFields(routines);
    if (fields === undefined) return undefined;
    const { deformation, spanForce, force, target } = this.committed;
    fields.push(
      this.deformation,
      this.loading,
      this.flags,
      Number(this.continuity.negativeWeights),
    );
    fields.push(deformation, spanForce, force, target);
    return sectionedTwin(
      routines,
      'Force',
      this.sections,
      this.state.initialFlexibility,
      ...fields,
    );
  }

  response(query: ResponseQuery): Response | undefined {
    return sectionedResponse(query, this.state.interpolation, (i) => this.plasticDeformation(i));
  }

  /** Copies the span forces into the state, and says whether they have changed. */
  private takeLoads(): boolean {
    const { loading } = this;
    const { spanForce } = this.state;
    let changed = false;
    for (let i = 0; i < loading.length; i++) {
      if (spanForce[i] === loading[i]) continue;
      spanForce[i] = loading[i];
      changed = true;
    }
    return changed;
  }

  /** Newton's method from the last trial state. */
  private solve(correctFirst: boolean): boolean {
    const { state } = this;
    try {
      if (state.points.outdated) state.points.respond();
      if (correctFirst && !state.correct()) return false;
      return state.iterate(state.limit);
    } catch (error) {
      if (isDuctileError(error, 'state')) return false;
      throw error;
    }
  }

  private recover(solved: boolean): boolean {
    if (!this.deformation.every(Number.isFinite)) return false;
    this.recovery ??= new Recovery(this.state, this.committed, this.continuity);
    const outcome = this.recovery.run(solved);
    if (outcome === 'jumped') this.flags[JUMPED] = 1;
    return outcome !== 'failed';
  }

  /** The deformation, less that of the same member with its initial flexibility. */
  private plasticDeformation(index: number): number {
    const { interpolation, initialFlexibility, spanForce, unbalance, step, gap } = this.state;
    const { stride } = interpolation.points;
    interpolation.spread(this.force, unbalance);
    for (let i = 0; i < step.length; i++) {
      const first = i - (i % stride);
      step[i] = 0;
      for (let j = 0; j < stride; j++) {
        step[i] +=
          initialFlexibility[i * stride + j] * (unbalance[first + j] + spanForce[first + j]);
      }
    }
    interpolation.gather(step, gap);
    return this.deformation[index] - gap[index];
  }
}
