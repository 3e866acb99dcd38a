import { InputError, type Memory, type RecordField, type Routines } from '@ductile/core';
import { invertDense } from '@ductile/linalg';
import type { SectionPoints } from '../../points/section-points.js';
import type { Interpolation, Layout } from '../interpolation.js';
import { advancePlane, closeGapPlane, correctPlane } from './plane-loops.js';
import { SectionInverter } from './section-flexibility.js';
import { advanceSpace, closeGapSpace, correctSpace } from './space-loops.js';

export interface IterationSettings {
  readonly limit: number;
  readonly tolerance: number;
}

// Shares of the member's own energy, which make the test hold in any units.
/** An unbalance above this is iterated on while iterations are left, whatever the tolerance. */
const COARSE = 1e-10;
/** An unbalance below this is round-off, whatever the tolerance. */
const ROUND_OFF = 1e-26;
/** The same when iterations have run out, since a flat section magnifies round-off. */
const STALLED = 1e-20;
/** A move below this is taken on the tangent alone: the sections lag by a part in 1e10 at most. */
const NEGLIGIBLE = 1e-20;

/**
 * Newton's method on the equations of a force-based member. With b the force interpolation, q the
 * basic forces and v the basic deformations, the section deformations e must give
 *
 *     equilibrium:    r = b q + span force - s(e) = 0 at each section, and
 *     compatibility:  ∫ bᵀ e = v.
 *
 * With f the section flexibility, a step is Δq = K (v - ∫ bᵀ (e + f r)), where K is the inverse of
 * ∫ bᵀ f b, and then Δe = f r under the new q.
 */
export class Compatibility {
  readonly interpolation: Interpolation;
  readonly points: SectionPoints;
  /** q, K and v. */
  readonly force: Float64Array;
  readonly stiffness: Float64Array;
  readonly target: Float64Array;
  /** The v at which the sections last converged. */
  readonly settled: Float64Array;
  /** The section forces of the span loads, and f, laid out as the sections' own arrays. */
  readonly spanForce: Float64Array;
  readonly flexibility: Float64Array;
  readonly initialFlexibility: Float64Array;
  readonly initialStiffness: Float64Array;
  /** The inverse of the initial K. */
  readonly elasticFlexibility: Float64Array;

  /** Working values: v - ∫ bᵀ (e + f r), and ∫ bᵀ f b. */
  readonly gap: Float64Array;
  readonly memberFlexibility: Float64Array;
  /** From `correct`: the unbalance as ∫ |r f r|, or as the gap times Δq if that is more. */
  energy = NaN;
  /** The first of those over the sections of no weight, as if each stood for the member. */
  idleEnergy = NaN;
  /** From `measure`: r and f r. */
  readonly unbalance: Float64Array;
  readonly step: Float64Array;

  /** The measure of the member's own energy that comes from v alone. */
  private targetEnergy = NaN;
  readonly limit: number;
  private readonly tolerance: number;
  private readonly layout: Layout;
  private readonly inverter: SectionInverter;
  /** For each basic quantity: its initial stiffness, then the reciprocal. */
  private readonly scales: Float64Array;

  constructor(interpolation: Interpolation, settings: IterationSettings, memory: Memory) {
    const { points, size, rule } = interpolation;
    this.interpolation = interpolation;
    this.points = points;
    this.limit = settings.limit;
    this.tolerance = settings.tolerance;
    this.layout = rule.weights.includes(0) ? 'general' : interpolation.layout;
    this.inverter = new SectionInverter(points);
    this.force = memory.allocateTrial(size);
    this.stiffness = memory.allocateTrial(size * size);
    this.target = memory.allocateTrial(size);
    this.settled = memory.allocateTrial(size);
    this.spanForce = memory.allocateTrial(points.force.length);
    this.flexibility = memory.allocateTrial(points.tangent.length);
    this.gap = memory.allocate(size);
    this.memberFlexibility = memory.allocate(size * size);
    this.scales = memory.allocate(2 * size);
    this.unbalance = memory.allocate(points.force.length);
    this.step = memory.allocate(points.force.length);
    this.initialFlexibility = memory.allocate(points.tangent.length);
    this.initialStiffness = memory.allocate(size * size);
    this.elasticFlexibility = memory.allocate(size * size);
    this.findInitialStiffness();
    this.aim(this.target);
  }

  /** Sets v, for a `correct` to follow. */
  aim(deformation: Float64Array): void {
    const { target, scales } = this;
    let energy = 0;
    for (let i = 0; i < target.length; i++) {
      target[i] = deformation[i];
      energy += scales[2 * i] * target[i] * target[i];
    }
    this.targetEnergy = energy;
  }

  /**
   * Sets v, and moves the basic forces there along the last tangent. True if the move since the
   * sections last responded is negligible, so that nothing more is needed.
   */
  predict(deformation: Float64Array): boolean {
    const { target, gap, settled, scales } = this;
    let move = 0;
    let own = 0;
    for (let i = 0; i < target.length; i++) {
      const next = deformation[i];
      const lag = next - settled[i];
      move += scales[2 * i] * lag * lag;
      own += scales[2 * i] * next * next;
      gap[i] = next - target[i];
      target[i] = next;
    }
    this.targetEnergy = own;
    this.closeGap();
    return move <= NEGLIGIBLE * own && move < this.tolerance;
  }

  /** Newton iterations from a corrected state. False if they run out or break down. */
  iterate(limit: number): boolean {
    for (let left = limit - 1; left >= 0; left--) {
      this.advance();
      if (!this.correct()) return false;
      if (this.converged(left === 0)) return true;
    }
    return false;
  }

  /** Moves the sections by f r, and finds their forces there. */
  advance(): void {
    if (this.layout === 'plane') return advancePlane(this);
    if (this.layout === 'space') return advanceSpace(this);
    const { deformation } = this.points;
    this.measure();
    for (let i = 0; i < deformation.length; i++) deformation[i] += this.step[i];
    this.points.respond();
  }

  /** Finds f, K and the energies at the sections' present state, and adds Δq to the basic forces. */
  correct(): boolean {
    if (this.layout === 'plane' && correctPlane(this)) return true;
    if (this.layout === 'space' && correctSpace(this)) return true;
    return this.correctBlended(0);
  }

  /** The same for any sections, with a share of their initial stiffness in the tangent. */
  correctBlended(initialShare: number): boolean {
    const { interpolation, unbalance, step, gap, target, memberFlexibility } = this;
    const { count, stride, deformation } = this.points;
    if (this.inverter.invertAll(initialShare, this.flexibility) >= 0) return false;
    this.measure();
    this.energy = 0;
    this.idleEnergy = 0;
    for (let point = 0; point < count; point++) {
      let work = 0;
      for (let i = point * stride; i < (point + 1) * stride; i++) {
        work += unbalance[i] * step[i];
        step[i] += deformation[i];
      }
      const weight = interpolation.weightAt(point * stride);
      if (weight === 0) this.idleEnergy += Math.abs(interpolation.length * work);
      else this.energy += Math.abs(weight * work);
    }
    interpolation.gather(step, gap);
    for (let i = 0; i < gap.length; i++) gap[i] = target[i] - gap[i];
    interpolation.condense(this.flexibility, memberFlexibility);
    if (!invertDense(memberFlexibility, gap.length, this.stiffness)) return false;
    this.closeGap();
    return this.energy < Infinity;
  }

  /** Adds K times the gap to the basic forces. */
  closeGap(): void {
    if (this.layout === 'plane') return closeGapPlane(this);
    if (this.layout === 'space') return closeGapSpace(this);
    const { stiffness, gap, force } = this;
    let work = 0;
    for (let i = 0, at = 0; i < gap.length; i++) {
      let change = 0;
      for (let k = 0; k < gap.length; k++) change += stiffness[at++] * gap[k];
      force[i] += change;
      work += change * gap[i];
    }
    this.energy = Math.max(this.energy, Math.abs(work));
  }

  /** Tests the last correction. NaN never passes. */
  converged(lastChance: boolean): boolean {
    const { force, scales, energy, tolerance } = this;
    let own = this.targetEnergy;
    for (let i = 0; i < force.length; i++) own += scales[2 * i + 1] * force[i] * force[i];
    if (!(own < Infinity)) return false;
    // A section of no weight has no say in the member's forces, so it cannot fail the member.
    if (lastChance) return energy < tolerance || energy <= STALLED * own;
    const worst = energy + this.idleEnergy;
    return worst <= ROUND_OFF * own || (worst < tolerance && worst <= COARSE * own);
  }

  /** Finds `unbalance` and `step` under the present basic forces. */
  measure(): void {
    const { unbalance, step, spanForce, flexibility } = this;
    const { stride, force } = this.points;
    this.interpolation.spread(this.force, unbalance);
    for (let i = 0; i < unbalance.length; i++) unbalance[i] += spanForce[i] - force[i];
    for (let first = 0; first < step.length; first += stride) {
      for (let i = first; i < first + stride; i++) {
        let total = 0;
        for (let j = 0; j < stride; j++)
          total += flexibility[i * stride + j] * unbalance[first + j];
        step[i] = total;
      }
    }
  }

  /** What the twin's `Compatibility` holds after its sections. Undefined if one has no weight. */
  twinFields(routines: Routines): RecordField[] | undefined {
    if (this.interpolation.rule.weights.includes(0)) return undefined;
    return [
      ...[this.limit, routines.constants([this.tolerance, 0])],
      ...[this.force, this.stiffness, this.target, this.settled, this.spanForce, this.flexibility],
      ...[this.gap, this.memberFlexibility, this.scales],
      ...[this.points.initialTangent, this.initialFlexibility, this.elasticFlexibility],
    ];
  }

  private findInitialStiffness(): void {
    const { interpolation, initialStiffness, memberFlexibility } = this;
    const { size, rule } = interpolation;
    const limp = this.inverter.invertAll(1, this.initialFlexibility);
    if (limp >= 0) {
      throw new InputError(
        `section ${limp + 1} has no initial stiffness against one of its resultants: give it fibres at two or more places in each direction, and laws that start with a stiffness`,
      );
    }
    interpolation.condense(this.initialFlexibility, memberFlexibility);
    this.elasticFlexibility.set(memberFlexibility);
    const places = new Set(rule.points.filter((_, point) => rule.weights[point] !== 0));
    if (places.size < 2 || !invertDense(memberFlexibility, size, initialStiffness)) {
      throw new InputError(
        'the sections give the member no flexibility against some end forces: a force-based beam needs two or more points of some weight',
      );
    }
    for (let i = 0; i < size; i++) {
      const stiffness = Math.abs(initialStiffness[i * (size + 1)]);
      if (stiffness > 0) this.scales.set([stiffness, 1 / stiffness], 2 * i);
    }
  }
}
