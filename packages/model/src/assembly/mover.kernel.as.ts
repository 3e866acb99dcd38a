// The twin of `Mover.move` and of `Numbering.tie`.
import { Doubles, Integers } from '@ductile/core/src/memory/doubles.as';

@unmanaged
class Layout {
  size: i32;
  slots: Integers;
  /** The first `copies` of the tied slots each copy one other. */
  copies: i32;
  tied: i32;
  tiedSlots: Integers;
  starts: Integers;
  sources: Integers;
  factors: Doubles;
  change: Doubles;
  displacement: Doubles;
  velocity: Doubles;
  acceleration: Doubles;
}

/** A static step moves the displacements alone. */
export function move(
  layout: Layout,
  onDisplacement: f64,
  onVelocity: f64,
  onAcceleration: f64,
): void {
  const slots = layout.slots;
  const size = layout.size;
  const change = layout.change;
  const displacement = layout.displacement;
  if (onVelocity == 0 && onAcceleration == 0) {
    for (let i = 0; i < size; i++) displacement[slots[i]] += onDisplacement * change[i];
    return;
  }
  const velocity = layout.velocity;
  const acceleration = layout.acceleration;
  for (let i = 0; i < size; i++) {
    const slot = slots[i];
    const step = change[i];
    displacement[slot] += onDisplacement * step;
    velocity[slot] += onVelocity * step;
    acceleration[slot] += onAcceleration * step;
  }
  tie(layout, velocity, acceleration);
}

export function tieDisplacements(layout: Layout): void {
  const displacement = layout.displacement;
  inline.always(tie(layout, displacement, changetype<Doubles>(0)));
}

/** Two vectors, if there is a second, share one reading of the ties. */
function tie(layout: Layout, values: Doubles, others: Doubles): void {
  const tiedSlots = layout.tiedSlots;
  const sources = layout.sources;
  const copies = layout.copies;
  for (let k = 0; k < copies; k++) {
    const slot = tiedSlots[k];
    const source = sources[k];
    values[slot] = values[source];
    if (others.exists) others[slot] = others[source];
  }
  for (let k = copies; k < layout.tied; k++) {
    let sum = 0.0;
    let otherSum = 0.0;
    const end = layout.starts[k + 1];
    for (let i = layout.starts[k]; i < end; i++) {
      sum += layout.factors[i] * values[sources[i]];
      if (others.exists) otherSum += layout.factors[i] * others[sources[i]];
    }
    values[tiedSlots[k]] = sum;
    if (others.exists) others[tiedSlots[k]] = otherSum;
  }
}
