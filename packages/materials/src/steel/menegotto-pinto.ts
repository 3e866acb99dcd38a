import { powerConstants } from '../kernel/powers.js';

/** Below this, six terms of the binomial series give (1 + p)^(-1/R) to about 1e-15. */
export const SMALL_POWER = 0.008;
/** The working values of each curve in a list. */
export const LISTED_SIZE = 8;
/** A power of 2 that is far too small to count, and whose square is still a normal double. */
const LEAST_LOG = -200;

/** The fields of `CurveConstants` in menegotto-pinto.as.ts, in order, in both lanes. */
export function curveConstants(): number[] {
  const shares = [2, 3, 4, 5, 6].map((term) => 1 / term);
  return [...powerConstants(), ...shares, SMALL_POWER, LEAST_LOG].flatMap((one) => [one, one]);
}
