// The twin of single-spring.ts.
import { Entry } from '@ductile/core/src/contracts/twin-batch.as';
import { DECLINED, DONE, Doubles } from '@ductile/core/src/memory/doubles.as';

const STRAIN = 2;
const STRESS = 3;
const TANGENT = 4;

/** The start of the history of a law whose `PointTwin` is `piecewise`. */
@unmanaged
class Piece {
  strain: f64;
  stress: f64;
  slope: f64;
  lowerEnd: f64;
  upperEnd: f64;
}

@unmanaged
class Spring {
  update: u32;
  commit: u32;
  tangent: u32;
  /** Zero for a linear law. */
  respondAtPoint: u32;
  commitAtPoint: u32;
  constants: Doubles;
  history: Piece;
  state: Doubles;
  reversed: i32;
  piecewise: i32;

  @inline respond(atI: f64, atJ: f64): i32 {
    const state = this.state;
    const piece = this.history;
    const reversed = this.reversed;
    const strain = reversed ? atI - atJ : atJ - atI;
    let stress: f64;
    state[STRAIN] = strain;
    if (this.piecewise && strain > piece.lowerEnd && strain < piece.upperEnd && piece.slope != 0) {
      stress = piece.stress + piece.slope * (strain - piece.strain);
      state[TANGENT] = piece.slope;
    } else if (this.respondAtPoint == 0) {
      stress = state[TANGENT] * strain;
    } else {
      const point = state.from(STRAIN);
      if (call_indirect<i32>(this.respondAtPoint, piece, point, this.constants) != DONE)
        return DECLINED;
      stress = state[STRESS];
    }
    state[STRESS] = stress;
    state[reversed] = -stress;
    state[1 - reversed] = stress;
    return DONE;
  }

  @inline keep(): i32 {
    if (this.commitAtPoint == 0) return DONE;
    const point = this.state.from(STRAIN);
    return call_indirect<i32>(this.commitAtPoint, this.history, point, this.constants);
  }

  @inline writeTangent(out: Doubles): void {
    const stiffness = this.state[TANGENT];
    out[0] = out[3] = stiffness;
    out[1] = out[2] = -stiffness;
  }
}

export function update(spring: Spring, displacement: Doubles): i32 {
  return spring.respond(displacement[0], displacement[1]);
}

export function commit(spring: Spring): i32 {
  return spring.keep();
}

export function tangent(spring: Spring, out: Doubles): void {
  spring.writeTangent(out);
}

export function updateInBatch(entry: Entry, end: Entry, moved: Doubles): i32 {
  let declined = 0;
  for (; entry != end; entry = entry.next) {
    const spring = changetype<Spring>(entry.twin);
    declined |= entry.note(spring.respond(moved[entry.slots[0]], moved[entry.slots[1]]));
  }
  return declined;
}

export function commitInBatch(entry: Entry, end: Entry): i32 {
  let declined = 0;
  for (; entry != end; entry = entry.next) {
    declined |= entry.note(changetype<Spring>(entry.twin).keep());
  }
  return declined;
}

export function tangentInBatch(entry: Entry, end: Entry): void {
  for (; entry != end; entry = entry.next) {
    if (entry.tangent.exists) changetype<Spring>(entry.twin).writeTangent(entry.tangent);
  }
}
