// The twin of steel02.ts. The curve is a chain of two logarithms and two powers, far too long for
// the processor to overlap one pair with the next. So a trial goes in short passes over all the
// jobs of a call: one finds each pair's branch and lists the pairs that are not straight to within
// round-off, the next ones walk that list, and the last sums the resultants.
import { geometryBytes, Job, Jobs, Trial } from '../kernel/jobs.as';
import {
  choose,
  inBoth,
  inEither,
  least,
  minus,
  most,
  only,
  over,
  plus,
  times,
} from '../kernel/lanes.as';
import { Memo } from '../kernel/memo.as';
import { GrowingSteel } from './isotropic-growth.as';

@unmanaged
class Constants extends GrowingSteel {
  hardening: v128;
  softening: v128;
  compliance: v128;
  yieldStrain: v128;
  sharpness: v128;
  sharpnessLoss: v128;
  halfLossStrain: v128;
  leastStep: v128;
  leastTurn: v128;
  leastSpan: v128;
  half: v128;
  roughError: v128;
  straightLog: v128;
  leastLog: v128;
  straightShare: v128;
  farthestShare: v128;
  modulus: v128;
  slightLog: v128;
  third: v128;

  /**
   * The share of a span over which a curve stays on its tangent. `straightShare` holds at the knee,
   * whose curvature is (R + 1) / 4. Short of it that is below (R + 1) ratio^(R - 1), and `bend` bounds
   * the logarithm of this power as far as the farthest share.
   */
  @inline shareWithin(bend: v128): v128 {
    const doublings = f64x2.floor(minus(f64x2.neg(times(this.half, bend)), this.one));
    const gain = i64x2.shl(plus(most(doublings, f64x2.splat(0)), this.rounder), 52);
    return least(times(this.straightShare, gain), this.farthestShare);
  }
}

/** The heads of the lists of pairs that are bent slightly, and of those that are bent more. */
class Lists {
  static slight: usize;
  static curved: usize;
}

@unmanaged
class Steel02 {
  strain: v128;
  stress: v128;
  direction: v128;
  originStrain: v128;
  originStress: v128;
  inverseSpan: v128;
  sharpness: v128;
  turnInverseSpan: v128;
  turnSharpness: v128;
  minStrain: v128;
  maxStrain: v128;
  growth: v128;

  // Scratch. Until the last walk, the trial is that of a straight branch.
  trialStress: v128;
  trialTangent: v128;
  /** The stress that the branch would lose, were its share to fall from 1 to 0. */
  amplitude: v128;
  /** The travel over the span, and after the first walk its logarithm. */
  ratio: v128;
  exponent: v128;
  /** What one walk leaves to the next. */
  carried: v128;
  /** In the first pair of a job: the strain by which all of its fibres may follow their tangents. */
  reach: v128;
  /** The address of the next curved pair, or zero. The list runs through steels of all kinds. */
  next: usize;
  steel: Constants;
  padding: u64;

  /** Finds the branches of a job's pairs. Adds those that are not straight to the `Lists`. */
  @inline static visit(job: Job, space: bool): void {
    const law = changetype<Constants>(job.constants);
    const e0 = v128.load64_splat(job.deformation);
    const e1 = v128.load64_splat(job.deformation, 8);
    const e2 = space ? v128.load64_splat(job.deformation, 16) : e0;
    let nearestTurn = f64x2.splat(Infinity);
    let greatestInverseSpan = f64x2.splat(0);
    let greatestBend = law.leastLog;
    let geometry = job.geometry;
    let slight = Lists.slight;
    let curved = Lists.curved;
    const end = job.state + job.pairs * offsetof<Steel02>();
    for (let state = job.state; state < end; state += offsetof<Steel02>()) {
      const pair = changetype<Steel02>(state);
      const strain = Jobs.atPair(geometry, e0, e1, e2, space);
      const step = minus(strain, pair.strain);
      const turns = f64x2.lt(times(step, pair.direction), law.leastTurn);
      let travel = minus(strain, pair.originStrain);
      let origin = pair.originStress;
      let inverseSpan = pair.inverseSpan;
      let exponent = pair.sharpness;
      if (inEither(turns)) {
        travel = choose(turns, step, travel);
        origin = choose(turns, pair.stress, origin);
        inverseSpan = choose(turns, pair.turnInverseSpan, inverseSpan);
        exponent = choose(turns, pair.turnSharpness, exponent);
      }
      const ratio = times(f64x2.abs(travel), inverseSpan);
      const logBound = plus(law.roughLog(plus(ratio, law.farthestShare)), law.roughError);
      const powerBound = times(exponent, logBound);
      nearestTurn = least(nearestTurn, f64x2.abs(step));
      greatestInverseSpan = most(greatestInverseSpan, inverseSpan);
      greatestBend = most(greatestBend, minus(powerBound, logBound));
      pair.trialStress = plus(origin, times(law.modulus, travel));
      pair.trialTangent = law.modulus;
      if (!inBoth(f64x2.lt(powerBound, law.straightLog))) {
        pair.amplitude = times(law.softening, travel);
        pair.ratio = ratio;
        pair.exponent = exponent;
        pair.steel = law;
        const isSlight = inBoth(f64x2.lt(powerBound, law.slightLog));
        pair.next = select(slight, curved, isSlight);
        slight = select(state, slight, isSlight);
        curved = select(curved, state, isSlight);
      }
      geometry += geometryBytes(space);
    }
    const straight = over(law.shareWithin(greatestBend), greatestInverseSpan);
    changetype<Steel02>(job.state).reach = least(nearestTurn, straight);
    Lists.slight = slight;
    Lists.curved = curved;
  }

  @inline takeLog(law: Constants): void {
    this.ratio = law.log(this.ratio);
  }

  /** Whichever of ratio^R and ratio^-R is the smaller is carried. */
  @inline takePower(law: Constants): void {
    const log = times(this.exponent, f64x2.neg(f64x2.abs(this.ratio)));
    this.carried = law.exp(most(log, law.leastLog));
  }

  /** The logarithm of the share is carried, and the tangent's share of that waits in `ratio`. */
  @inline takeRoot(law: Constants): void {
    const one = law.one;
    const power = this.carried;
    const sum = plus(one, power);
    const exponent = this.exponent;
    const reciprocal = over(one, times(sum, exponent));
    const beyond = f64x2.gt(this.ratio, f64x2.splat(0));
    const logSum = plus(law.half, law.logNearOne(times(sum, law.rootHalf)));
    this.carried = f64x2.neg(plus(only(beyond, this.ratio), times(logSum, times(reciprocal, sum))));
    this.ratio = times(choose(beyond, power, one), times(reciprocal, exponent));
  }

  @inline takeShare(law: Constants): void {
    const steel = this.steel;
    const share = law.exp(most(this.carried, law.leastLog));
    this.trialStress = minus(this.trialStress, times(this.amplitude, minus(law.one, share)));
    this.trialTangent = plus(steel.hardening, times(steel.softening, times(this.ratio, share)));
  }

  /** With p = ratio^R and q = 1 / R, three terms of the binomial series give 1 - (1 + p)^-q. */
  @inline takeSeries(law: Constants): void {
    const one = law.one;
    const p = this.carried;
    const qp = over(p, this.exponent);
    const third = minus(one, times(law.third, plus(qp, plus(p, p))));
    const loss = times(qp, minus(one, times(times(law.half, plus(qp, p)), third)));
    this.trialStress = minus(this.trialStress, times(this.amplitude, loss));
    const slopeLoss = over(plus(p, loss), plus(one, p));
    this.trialTangent = minus(this.trialTangent, times(this.steel.softening, slopeLoss));
  }

  @inline recall(): v128 {
    Trial.stress = this.trialStress;
    return this.trialTangent;
  }

  /**
   * `move` is what a memo has served since the trial. A lane that has not moved since the last commit
   * keeps its state, since its scratch may be of an abandoned trial.
   */
  @inline commit(strain: v128, move: v128, law: Constants): void {
    const zero = f64x2.splat(0);
    const step = minus(strain, this.strain);
    let stress = plus(this.trialStress, times(this.trialTangent, move));
    let direction = this.direction;
    if (!inBoth(f64x2.gt(times(step, direction), law.leastStep))) {
      const moves = f64x2.gt(f64x2.abs(step), law.leastStep);
      if (!inEither(moves)) return;
      const turns = f64x2.lt(times(step, direction), law.leastTurn);
      this.originStrain = choose(turns, this.strain, this.originStrain);
      this.originStress = choose(turns, this.stress, this.originStress);
      this.inverseSpan = choose(turns, this.turnInverseSpan, this.inverseSpan);
      this.sharpness = choose(turns, this.turnSharpness, this.sharpness);
      strain = choose(moves, strain, this.strain);
      stress = choose(moves, stress, this.stress);
      direction = choose(moves, law.direction(f64x2.lt(step, zero)), direction);
      this.direction = direction;
    }
    this.strain = strain;
    this.stress = stress;
    const further = v128.or(f64x2.lt(strain, this.minStrain), f64x2.gt(strain, this.maxStrain));
    if (inEither(further)) this.goFurther(strain, further, law);

    const rises = f64x2.gt(direction, zero);
    let reach = times(direction, law.yieldStrain);
    if (law.grows != 0) reach = times(reach, plus(law.one, times(law.rate(rises), this.growth)));
    const span = minus(times(minus(times(law.hardening, strain), stress), law.compliance), reach);
    const extreme = choose(rises, this.minStrain, this.maxStrain);
    const excursion = f64x2.abs(minus(extreme, plus(strain, span)));
    // One division serves for both.
    const length = most(f64x2.abs(span), law.leastSpan);
    const halfLoss = plus(law.halfLossStrain, excursion);
    const reciprocal = over(law.one, times(length, halfLoss));
    const loss = times(times(law.sharpnessLoss, excursion), times(reciprocal, length));
    this.turnInverseSpan = times(reciprocal, halfLoss);
    this.turnSharpness = times(law.sharpness, minus(law.one, loss));
  }

  @inline private goFurther(strain: v128, further: v128, law: Constants): void {
    this.minStrain = least(this.minStrain, strain);
    this.maxStrain = most(this.maxStrain, strain);
    if (law.grows == 0) return;
    this.growth = choose(further, law.growth(minus(this.maxStrain, this.minStrain)), this.growth);
  }

  @inline get exists(): bool {
    return changetype<usize>(this) != 0;
  }

  @inline following(): Steel02 {
    return changetype<Steel02>(this.next);
  }

  @inline static respondAll(jobs: usize, count: usize, memo: Memo, space: bool): void {
    Lists.slight = Lists.curved = 0;
    for (let k: usize = 0, its = memo; k < count; k++, its = its.next) {
      const job = changetype<Job>(jobs + k * offsetof<Job>());
      if (!its.reaches(job.deformation, job.constants, space)) Steel02.visit(job, space);
    }
    const slight = changetype<Steel02>(Lists.slight);
    const curved = changetype<Steel02>(Lists.curved);
    // Of these constants, the walks use only those that are the same for every steel.
    const law = changetype<Constants>(changetype<Job>(jobs).constants);
    for (let pair = slight; pair.exists; pair = pair.following()) pair.takeLog(law);
    for (let pair = curved; pair.exists; pair = pair.following()) pair.takeLog(law);
    for (let pair = slight; pair.exists; pair = pair.following()) pair.takePower(law);
    for (let pair = curved; pair.exists; pair = pair.following()) pair.takePower(law);
    for (let pair = curved; pair.exists; pair = pair.following()) pair.takeRoot(law);
    for (let pair = slight; pair.exists; pair = pair.following()) pair.takeSeries(law);
    for (let pair = curved; pair.exists; pair = pair.following()) pair.takeShare(law);
    Jobs.respond<Steel02, Constants>(jobs, count, memo, space);
  }
}

export function respondPlane(jobs: usize, count: usize, memo: Memo): void {
  Steel02.respondAll(jobs, count, memo, false);
}

export function respondSpace(jobs: usize, count: usize, memo: Memo): void {
  Steel02.respondAll(jobs, count, memo, true);
}

export function commitPlane(jobs: usize, count: usize, memo: Memo): void {
  Jobs.commit<Steel02, Constants>(jobs, count, memo, false);
}

export function commitSpace(jobs: usize, count: usize, memo: Memo): void {
  Jobs.commit<Steel02, Constants>(jobs, count, memo, true);
}
