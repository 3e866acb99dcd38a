import type { ModalDamper } from '../structure/structure.js';

/**
 * The shapes of modal dampers are inertia forces, so most dofs of a frame have no part in any. This
 * keeps the places that have, and the shapes on those alone, one after another.
 */
export class ModalShapes {
  private readonly coefficients: readonly number[];
  private readonly places: Int32Array;
  private readonly shapes: Float64Array;
  private readonly gathered: Float64Array;
  private readonly forces: Float64Array;

  constructor(dampers: readonly ModalDamper[]) {
    const length = dampers.reduce((most, { shape }) => Math.max(most, shape.length), 0);
    const all = Int32Array.from({ length }, (_, place) => place);
    const places = all.filter((place) => dampers.some(({ shape }) => (shape[place] ?? 0) !== 0));
    this.coefficients = dampers.map(({ coefficient }) => coefficient);
    this.places = places;
    this.shapes = new Float64Array(dampers.length * places.length);
    dampers.forEach(({ shape }, m) => {
      places.forEach((place, k) => (this.shapes[m * places.length + k] = shape[place] ?? 0));
    });
    this.gathered = new Float64Array(places.length);
    this.forces = new Float64Array(dampers.length);
  }

  /** The force in each damper: its coefficient times the product of its shape with some rates. */
  forcesFor(rates: Float64Array): Float64Array {
    const { coefficients, places, shapes, gathered, forces } = this;
    for (let k = 0; k < places.length; k++) gathered[k] = rates[places[k]];
    for (let m = 0, at = 0; m < forces.length; m++) {
      let rate = 0;
      for (let k = 0; k < gathered.length; k++) rate += shapes[at++] * gathered[k];
      forces[m] = coefficients[m] * rate;
    }
    return forces;
  }

  addForces(velocity: Float64Array, out: Float64Array, sign: 1 | -1): void {
    const { places, shapes } = this;
    const forces = this.forcesFor(velocity);
    for (let k = 0; k < places.length; k++) {
      let sum = 0;
      for (let m = 0; m < forces.length; m++) sum += forces[m] * shapes[m * places.length + k];
      out[places[k]] += sign * sum;
    }
  }
}
