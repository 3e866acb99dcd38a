import type { MultiaxialLaw } from '@ductile/core';

/** One point through the thickness, which stands for a slice of it. */
export interface Layer {
  /** In the state of a plate fibre. */
  readonly law: MultiaxialLaw;
  /** From mid-thickness. */
  readonly height: number;
  readonly thickness: number;
  /** On the shear strain that goes in, and again on the stress that comes out. */
  readonly shearScale: number;
}

/** Among a fibre's 5 x 5 moduli: those in the plane, of shear, and between the two. */
const IN_PLANE = Int32Array.of(0, 1, 2, 5, 6, 7, 10, 11, 12);
const SHEAR = Int32Array.of(18, 19, 23, 24);
const MIXED = Int32Array.of(3, 4, 8, 9, 13, 14, 15, 16, 17, 20, 21, 22);
const FIRST_MOMENT = 25;
const SECOND_MOMENT = 50;

/** For each of a section's eight resultants, the fibre's stress and the power of the height. */
const STRESS_OF = [0, 1, 2, 0, 1, 2, 4, 3];
const POWER_OF = [0, 0, 0, 1, 1, 1, 0, 0];
/** Where each entry of a section's tangent lies among the sums. */
const SOURCES = Int32Array.from({ length: 64 }, (_, entry) => {
  const [i, j] = [entry >> 3, entry & 7];
  return FIRST_MOMENT * (POWER_OF[i] + POWER_OF[j]) + 5 * STRESS_OF[i] + STRESS_OF[j];
});

export const mixesShear = (moduli: Float64Array): boolean => MIXED.some((at) => moduli[at] !== 0);

/** The integrals of the moduli through the thickness, times 1, z and z², which make a section's tangent. */
export class LayerSums {
  private readonly sums = new Float64Array(3 * FIRST_MOMENT);

  clear(): void {
    const { sums } = this;
    for (let k = 0; k < sums.length; k++) sums[k] = 0;
  }

  add({ height, thickness, shearScale }: Layer, moduli: Float64Array): void {
    const { sums } = this;
    for (let k = 0; k < 9; k++) {
      const at = IN_PLANE[k];
      if (moduli[at] === 0) continue;
      const stretching = thickness * moduli[at];
      sums[at] += stretching;
      sums[at + FIRST_MOMENT] += height * stretching;
      sums[at + SECOND_MOMENT] += height * height * stretching;
    }
    const weight = thickness * shearScale;
    for (let k = 0; k < 4; k++) sums[SHEAR[k]] += weight * shearScale * moduli[SHEAR[k]];
    for (let k = 0; k < 12; k++) {
      const at = MIXED[k];
      if (moduli[at] === 0) continue;
      sums[at] += weight * moduli[at];
      sums[at + FIRST_MOMENT] += height * weight * moduli[at];
    }
  }

  /** Writes the 8 x 8 tangent. */
  copyTo(out: Float64Array): void {
    for (let k = 0; k < SOURCES.length; k++) out[k] = this.sums[SOURCES[k]];
  }

  /** Adds that tangent, and `others`, to one that starts at `at`. */
  addTo(others: Float64Array, out: Float64Array, at: number, stride: number): void {
    const { sums } = this;
    for (let k = 0, row = at; k < 64; row += stride) {
      for (let j = row; j < row + 8; j++, k++) out[j] += others[k] + sums[SOURCES[k]];
    }
  }
}
