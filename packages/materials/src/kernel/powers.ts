/** atanh(s) / s in powers of s^2, interpolated at Chebyshev points for |s| up to 3 - 2 sqrt(2). */
const ATANH_SERIES = [
  0.9999999999999736, 0.3333333333978962, 0.19999997445916196, 0.14286083072937864,
  0.11087124955038745, 0.09804047819876525,
];

/** The numerator of the [5/5] Padé approximant of exp(x). Its denominator is the same at -x. */
const PADE_SERIES = [1, 1 / 2, 1 / 9, 1 / 72, 1 / 1008, 1 / 30240];

const EXPONENT_BIAS = 1023;

/**
 * The constants of `Powers` in powers.as.ts, in the order of its fields. A kernel loads them from
 * memory because V8 builds a vector literal afresh at every use.
 */
export function powerConstants(): number[] {
  return [
    1,
    Math.SQRT1_2,
    -Infinity,
    2 ** 12,
    2 ** 12 + EXPONENT_BIAS,
    1.5 * 2 ** 52 + EXPONENT_BIAS,
    ...ATANH_SERIES.map((term) => (2 * term) / Math.LN2),
    ...PADE_SERIES.map((term, power) => term * Math.LN2 ** power).slice(1),
  ];
}

const IN_BOTH_LANES = /* @__PURE__ */ powerConstants().flatMap((value) => [value, value]);

/** For a law at a single point: its own constants, and then those of `Powers` in both lanes. */
export function pointConstants(own: readonly number[]): number[] {
  return own.concat(IN_BOTH_LANES);
}
