// The loops over jobs and pairs of fibres that every law shares; `FibreKernel` gives the layout.
// A law is a class whose fields are the slots of one pair. Everything is inlined into the exports.
import { inEither, least, minus, only, plus, times, totals, unless } from './lanes.as';
import { addOne, addTwo, Memo } from './memo.as';

/** A law returns its tangent and leaves its stress here, since there is one return value. */
export class Trial {
  static stress: v128;
}

@unmanaged
export class Job {
  constants: usize;
  geometry: usize;
  state: usize;
  pairs: usize;
  deformation: usize;
  force: usize;
  tangent: usize;
  rowBytes: usize;
}

/** As many pairs as there are bits in the word that lists those on an envelope. */
const BATCH: usize = 64;

export function geometryBytes(space: bool): usize {
  return space ? 48 : 32;
}

export class Jobs {
  /**
   * Calls `commit` on the pairs, with their strains and, if they `recall`, with how far those have
   * moved since their last full trial. A law that `restsOnItsLines` has history to write only on an envelope.
   */
  @inline static commit<Pair, Constants>(jobs: usize, count: usize, memo: Memo, space: bool): void {
    for (const last = jobs + count * offsetof<Job>(); jobs < last; jobs += offsetof<Job>()) {
      const job = changetype<Job>(jobs);
      const constants = changetype<Constants>(job.constants);
      const deformation = job.deformation;
      if (isDefined(changetype<Pair>(0).restsOnItsLines) && memo.exists) {
        for (let leavers = memo.leavers; leavers != 0; leavers &= leavers - 1) {
          const index = job.pairs - 1 - <usize>ctz(leavers);
          const strain = Jobs.strain(
            job.geometry + index * geometryBytes(space),
            deformation,
            space,
          );
          changetype<Pair>(job.state + index * offsetof<Pair>()).commit(strain, constants);
        }
      } else {
        const tried = memo.exists ? memo.deformation : deformation;
        const e0 = v128.load64_splat(deformation);
        const e1 = v128.load64_splat(deformation, 8);
        const e2 = space ? v128.load64_splat(deformation, 16) : e0;
        const move0 = minus(e0, v128.load64_splat(tried));
        const move1 = minus(e1, v128.load64_splat(tried, 8));
        const move2 = space ? minus(e2, v128.load64_splat(tried, 16)) : move0;
        const end = job.state + job.pairs * offsetof<Pair>();
        let geometry = job.geometry;
        for (let state = job.state; state < end; state += offsetof<Pair>()) {
          const pair = changetype<Pair>(state);
          const strain = Jobs.atPair(geometry, e0, e1, e2, space);
          if (isDefined(pair.recall)) {
            pair.commit(strain, Jobs.atPair(geometry, move0, move1, move2, space), constants);
          } else pair.commit(strain, constants);
          geometry += geometryBytes(space);
        }
      }
      if (memo.exists) memo.reach = 0;
      memo = memo.next;
    }
  }

  /**
   * Adds the resultants of every job to its section. A branch in the loop would be mispredicted,
   * and would push the sums out of their registers. So a law may name the lanes that `leave` its
   * common lines: they count for nothing at first, and a second loop takes just those pairs.
   * Within the reach of a memo, the sums of the first loop are known. A law that has made its trial
   * beforehand need only `recall` it, and has left the `reach` of a job in its first pair.
   */
  @inline static respond<Pair, Constants>(
    jobs: usize,
    count: usize,
    memo: Memo,
    space: bool,
  ): void {
    for (const last = jobs + count * offsetof<Job>(); jobs < last; jobs += offsetof<Job>()) {
      const job = changetype<Job>(jobs);
      for (let first: usize = 0; first < job.pairs; first += BATCH) {
        const end = min(first + BATCH, job.pairs);
        let leavers: u64;
        if (memo.reaches(job.deformation, job.constants, space)) {
          memo.addTo(job.deformation, job.force, job.tangent, job.rowBytes, space);
          leavers = memo.leavers;
        } else {
          leavers = Jobs.sum<Pair, Constants>(job, memo, first, end, 0, false, space);
        }
        if (isDefined(changetype<Pair>(0).leave) && leavers != 0) {
          Jobs.sum<Pair, Constants>(job, memo, first, end, leavers, true, space);
        }
      }
      memo = memo.next;
    }
  }

  /** Bit i of `leavers` stands for pair `end - 1 - i`. The first loop sets them, the second reads. */
  @inline private static sum<Pair, Constants>(
    job: Job,
    memo: Memo,
    first: usize,
    end: usize,
    leavers: u64,
    second: bool,
    space: bool,
  ): u64 {
    const constants = changetype<Constants>(job.constants);
    const deformation = job.deformation;
    const lastGeometry = job.geometry + (end - 1) * geometryBytes(space);
    const lastState = job.state + (end - 1) * offsetof<Pair>();
    let geometry = job.geometry + first * geometryBytes(space);
    let state = job.state + first * offsetof<Pair>();
    const zero = f64x2.splat(0);
    let f0 = zero;
    let f1 = zero;
    let f2 = zero;
    let k00 = zero;
    let k01 = zero;
    let k02 = zero;
    let k11 = zero;
    let k12 = zero;
    let k22 = zero;
    let reach = f64x2.splat(Infinity);
    if (isDefined(changetype<Pair>(0).recall)) reach = changetype<Pair>(state).reach;
    do {
      if (second) {
        const back = <usize>ctz(leavers);
        leavers &= leavers - 1;
        geometry = lastGeometry - back * geometryBytes(space);
        state = lastState - back * offsetof<Pair>();
      }
      const pair = changetype<Pair>(state);
      let tangent = zero;
      let area = space ? v128.load(geometry, 32) : v128.load(geometry, 16);
      if (isDefined(pair.recall)) {
        tangent = pair.recall();
      } else {
        const strain = Jobs.strain(geometry, deformation, space);
        if (isDefined(pair.leave)) {
          const leaving = pair.leave(strain);
          area = second ? only(leaving, area) : unless(leaving, area);
          if (!second) leavers = 2 * leavers + <u64>inEither(leaving);
          tangent = second ? pair.envelope(strain, constants) : pair.respond(strain, constants);
        } else {
          tangent = pair.respond(strain, constants);
        }
        if (!second) reach = least(reach, pair.toCorner(strain, constants));
      }
      const force = times(Trial.stress, area);
      const stiffness = times(tangent, area);
      const a = v128.load(geometry);
      const stiffnessA = times(stiffness, a);
      f0 = plus(f0, force);
      f1 = plus(f1, times(force, a));
      k00 = plus(k00, stiffness);
      k01 = plus(k01, stiffnessA);
      k11 = plus(k11, times(stiffnessA, a));
      if (space) {
        const b = v128.load(geometry, 16);
        const stiffnessB = times(stiffness, b);
        f2 = plus(f2, times(force, b));
        k02 = plus(k02, stiffnessB);
        k12 = plus(k12, times(stiffnessA, b));
        k22 = plus(k22, times(stiffnessB, b));
      }
      geometry += geometryBytes(space);
      state += offsetof<Pair>();
    } while (second ? leavers != 0 : state <= lastState);

    const row0 = job.tangent;
    const row1 = row0 + job.rowBytes;
    const forces = totals(f0, f1);
    const column0 = totals(k00, k01);
    const column1 = totals(k01, k11);
    const remembers = !second && memo.exists;
    addTwo(job.force, forces);
    addTwo(row0, column0);
    addTwo(row1, column1);
    if (remembers) {
      const nearest = least(reach, v128.shuffle<f64>(reach, reach, 1, 0));
      memo.note(deformation, job.constants, f64x2.extract_lane(nearest, 0), leavers, space);
      v128.store(changetype<usize>(memo), forces, offsetof<Memo>('f0'));
      v128.store(changetype<usize>(memo), column0, offsetof<Memo>('k00'));
      memo.k11 = f64x2.extract_lane(column1, 1);
    }
    if (space) {
      const row2 = row1 + job.rowBytes;
      const coupling = totals(k02, k12);
      const corner = totals(f2, k22);
      addOne(job.force + 16, f64x2.extract_lane(corner, 0));
      addOne(row0 + 16, f64x2.extract_lane(coupling, 0));
      addOne(row1 + 16, f64x2.extract_lane(coupling, 1));
      addTwo(row2, coupling);
      addOne(row2 + 16, f64x2.extract_lane(corner, 1));
      if (remembers) {
        v128.store(changetype<usize>(memo), coupling, offsetof<Memo>('k02'));
        memo.f2 = f64x2.extract_lane(corner, 0);
        memo.k22 = f64x2.extract_lane(corner, 1);
      }
    }
    return leavers;
  }

  /** The deformation is loaded for each pair: the sums need the registers more. */
  @inline private static strain(geometry: usize, deformation: usize, space: bool): v128 {
    const e0 = v128.load64_splat(deformation);
    const e2 = space ? v128.load64_splat(deformation, 16) : e0;
    return Jobs.atPair(geometry, e0, v128.load64_splat(deformation, 8), e2, space);
  }

  @inline static atPair(geometry: usize, e0: v128, e1: v128, e2: v128, space: bool): v128 {
    const inPlane = plus(e0, times(v128.load(geometry), e1));
    return space ? plus(inPlane, times(v128.load(geometry, 16), e2)) : inPlane;
  }
}
