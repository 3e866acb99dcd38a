// The twin of `SectionPoints` with its `Interpolation`, where every section starts with the
// resultants of the layout `plane` or `space`.
import { Doubles } from '@ductile/core/src/memory/doubles.as';

/** Each point has, in `shapes`: the direct factor, the bending factors of I and J, and its weight. */
export const SHAPE_SIZE = 4;

/** A list of these follows the sections' record, and ends in a zero. */
@unmanaged
class FibreCall {
  respond: u32;
  commit: u32;
  jobs: usize;
  count: usize;
  memos: usize;

  @inline get next(): FibreCall {
    return changetype<FibreCall>(changetype<usize>(this) + offsetof<FibreCall>());
  }
}

/** The resultants that every section starts with. */
export function commonCount(space: bool): i32 {
  return space ? 4 : 2;
}

export function basicSize(space: bool): i32 {
  return space ? 6 : 3;
}

export function copy(from: Doubles, to: Doubles, length: i32): void {
  for (let i = 0; i < length; i++) to[i] = from[i];
}

@unmanaged
export class Sections {
  count: i32;
  stride: i32;
  shapes: Doubles;
  deformation: Doubles;
  force: Doubles;
  tangent: Doubles;
  /** The constant part of the tangent. */
  rigidities: Doubles;
  /** Both are none unless the stride leaves room for extras: b, and their part of the member's matrix. */
  rows: Doubles;
  extraMatrix: Doubles;

  @inline get hasExtras(): bool {
    return this.rows.exists;
  }

  @inline private get calls(): FibreCall {
    return changetype<FibreCall>(changetype<usize>(this) + offsetof<Sections>());
  }

  /** Starts each force and tangent from its constant part, and adds the fibres. */
  @inline respond(space: bool): void {
    if (this.hasExtras) this.startAny();
    else this.startCommon(space);
    for (let call = this.calls; call.respond != 0; call = call.next) {
      call_indirect<void>(call.respond, call.jobs, call.count, call.memos);
    }
  }

  private startAny(): void {
    const stride = this.stride;
    const places = this.count * stride;
    memory.copy(
      changetype<usize>(this.tangent),
      changetype<usize>(this.rigidities),
      8 * places * stride,
    );
    for (let first = 0; first < places; first += stride) {
      const deformation = this.deformation.from(first);
      for (let place = first; place < first + stride; place++) {
        const row = this.rigidities.from(place * stride);
        let force = 0.0;
        for (let k = 0; k < stride; k++) force += row[k] * deformation[k];
        this.force[place] = force;
      }
    }
  }

  /** Two rows at a time. */
  @inline private startCommon(space: bool): void {
    const stride = commonCount(space);
    for (let at = 0; at < this.count * stride; at += stride) {
      const rigidities = changetype<usize>(this.rigidities.from(at * stride));
      const tangent = changetype<usize>(this.tangent.from(at * stride));
      const deformation = this.deformation.from(at);
      const force = changetype<usize>(this.force.from(at));
      let first = f64x2.splat(0);
      let second = first;
      for (let row = 0; row < stride; row++) {
        const offset = <usize>(8 * row * stride);
        const strain = f64x2.splat(deformation[row]);
        const left = v128.load(rigidities + offset);
        v128.store(tangent + offset, left);
        first = f64x2.add(first, f64x2.mul(left, strain));
        if (!space) continue;
        const right = v128.load(rigidities + offset, 16);
        v128.store(tangent + offset, right, 16);
        second = f64x2.add(second, f64x2.mul(right, strain));
      }
      v128.store(force, first);
      if (space) v128.store(force, second, 16);
    }
  }

  commit(): void {
    for (let call = this.calls; call.respond != 0; call = call.next) {
      call_indirect<void>(call.commit, call.jobs, call.count, call.memos);
    }
  }
}
