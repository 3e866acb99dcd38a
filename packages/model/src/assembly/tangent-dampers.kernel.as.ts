// The twin of the loops in tangent-dampers.ts. Each takes one part of the dampers.
import { Doubles, Integers } from '@ductile/core/src/memory/doubles.as';

const CURRENT = 0;
const COMMITTED = 1;

@unmanaged
class Damper {
  size: i32;
  slots: Integers;
  factors: Doubles;
  tangent: Doubles;
  matrix: Doubles;
  committedPart: Doubles;
  force: Doubles;
}

@unmanaged
class Dampers {
  count: u32;
  table: usize;
  velocity: Doubles;

  @inline startOf(part: u32, parts: u32): usize {
    return this.table + offsetof<Damper>() * <usize>((<u64>this.count * part) / parts);
  }
}

/** out = factor values, plus a base if there is one; two at a time. */
function addScaled(out: Doubles, base: Doubles, factor: f64, values: Doubles, length: i32): void {
  const both = f64x2.splat(factor);
  let i = 0;
  for (; i + 1 < length; i += 2) {
    const scaled = f64x2.mul(both, values.pair(i));
    out.setPair(i, base.exists ? f64x2.add(base.pair(i), scaled) : scaled);
  }
  if (i < length) out[i] = (base.exists ? base[i] : 0) + factor * values[i];
}

export function refresh(dampers: Dampers, part: u32, parts: u32): void {
  const end = dampers.startOf(part + 1, parts);
  for (let at = dampers.startOf(part, parts); at < end; at += offsetof<Damper>()) {
    const one = changetype<Damper>(at);
    const length = one.size * one.size;
    addScaled(one.matrix, one.committedPart, one.factors[CURRENT], one.tangent, length);
  }
}

export function commit(dampers: Dampers, part: u32, parts: u32): void {
  const end = dampers.startOf(part + 1, parts);
  for (let at = dampers.startOf(part, parts); at < end; at += offsetof<Damper>()) {
    const one = changetype<Damper>(at);
    const factor = one.factors[COMMITTED];
    if (factor == 0) continue;
    addScaled(one.committedPart, changetype<Doubles>(0), factor, one.tangent, one.size * one.size);
  }
}

/** The element's velocities wait after its forces. */
export function formForces(dampers: Dampers, part: u32, parts: u32): void {
  const end = dampers.startOf(part + 1, parts);
  for (let at = dampers.startOf(part, parts); at < end; at += offsetof<Damper>()) {
    const one = changetype<Damper>(at);
    const size = one.size;
    const force = one.force;
    const own = force.from(size);
    const velocity = dampers.velocity;
    const slots = one.slots;
    let j = 0;
    for (; j + 1 < size; j += 2) own.setPair(j, f64x2(velocity[slots[j]], velocity[slots[j + 1]]));
    if (j < size) own[j] = velocity[slots[j]];
    for (let i = 0, row = one.matrix; i < size; i++, row = row.from(size)) {
      let sums = f64x2.splat(0);
      for (j = 0; j + 1 < size; j += 2) sums = f64x2.add(sums, f64x2.mul(row.pair(j), own.pair(j)));
      const rest = j < size ? row[j] * own[j] : 0;
      force[i] = f64x2.extract_lane(sums, 0) + f64x2.extract_lane(sums, 1) + rest;
    }
  }
}
