// The twin of `ScalarBank` for a law that has a row twin. The points of the row, and the trial
// stresses with their tangents, lie place by place, then slot by slot.
import { Row } from '@ductile/core/src/contracts/point-row.as';
import { Doubles, Integers } from '@ductile/core/src/memory/doubles.as';

@unmanaged
class Bank {
  row: Row;
  slots: i32;
  /** a, b and the area of each slot. */
  geometry: Doubles;
  trial: Doubles;
  dimensions: i32;
  places: i32;
  points: Integers;
  stride: i32;
  deformation: Doubles;
  force: Doubles;
  tangent: Doubles;

  /** Gives the points their strains, and the stresses of the last trial. */
  load(): void {
    let point = this.row.points;
    let trial = this.trial;
    for (let place = 0; place < this.places; place++) {
      const deformation = this.deformation.from(this.points[place] * this.stride);
      const e0 = deformation[0];
      const e1 = this.dimensions > 1 ? deformation[1] : 0;
      const e2 = this.dimensions > 2 ? deformation[2] : 0;
      const end = point.plus(this.slots);
      for (let slot = this.geometry; point != end; point = point.plus(1), slot = slot.from(3)) {
        point.strain = e0 + slot[0] * e1 + slot[1] * e2;
        point.stress = trial[0];
        trial = trial.from(2);
      }
    }
  }

  /** A vector holds a sum over the stresses, and the same sum over the tangents. */
  sum(place: i32): void {
    let point = this.row.points.plus(place * this.slots);
    let trial = changetype<usize>(this.trial.from(2 * place * this.slots));
    let plain = f64x2.splat(0);
    let byA = plain;
    let byB = plain;
    let byAA = plain;
    let byAB = plain;
    let byBB = plain;
    const end = point.plus(this.slots);
    for (let slot = this.geometry; point != end; point = point.plus(1), slot = slot.from(3)) {
      const results = f64x2(point.stress, point.tangent);
      const weighted = f64x2.mul(results, f64x2.splat(slot[2]));
      const a = f64x2.splat(slot[0]);
      const b = f64x2.splat(slot[1]);
      v128.store(trial, results);
      trial += 16;
      plain = f64x2.add(plain, weighted);
      byA = f64x2.add(byA, f64x2.mul(weighted, a));
      byB = f64x2.add(byB, f64x2.mul(weighted, b));
      byAA = f64x2.add(byAA, f64x2.mul(f64x2.mul(weighted, a), a));
      byAB = f64x2.add(byAB, f64x2.mul(f64x2.mul(weighted, a), b));
      byBB = f64x2.add(byBB, f64x2.mul(f64x2.mul(weighted, b), b));
    }
    const first = this.points[place] * this.stride;
    this.addRow(first, 0, plain, byA, byB);
    if (this.dimensions > 1) this.addRow(first, 1, byA, byAA, byAB);
    if (this.dimensions > 2) this.addRow(first, 2, byB, byAB, byBB);
  }

  @inline private addRow(first: i32, index: i32, plain: v128, byA: v128, byB: v128): void {
    const row = this.tangent.from((first + index) * this.stride);
    this.force[first + index] += f64x2.extract_lane(plain, 0);
    row[0] += f64x2.extract_lane(plain, 1);
    if (this.dimensions > 1) row[1] += f64x2.extract_lane(byA, 1);
    if (this.dimensions > 2) row[2] += f64x2.extract_lane(byB, 1);
  }
}

// An element's twin calls these as it does those of a `FibreKernel`, with three arguments.

export function respond(bank: Bank, _count: usize, _memos: usize): void {
  bank.load();
  bank.row.respond();
  for (let place = 0; place < bank.places; place++) bank.sum(place);
}

export function commit(bank: Bank, _count: usize, _memos: usize): void {
  bank.load();
  bank.row.commit();
}
