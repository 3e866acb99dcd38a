// The twin of `plainAlgebra`. A vector is padded with a zero to a whole number of registers.
import { addProduct, subtractProduct, word } from '../supernodal/layout.as';

function total(sum: v128): f64 {
  return f64x2.extract_lane(sum, 0) + f64x2.extract_lane(sum, 1);
}

export function dot(x: usize, y: usize, bytes: usize): f64 {
  let sum = f64x2.splat(0);
  for (let at: usize = 0; at < bytes; at += 16) {
    sum = addProduct(sum, v128.load(x + at), v128.load(y + at));
  }
  return total(sum);
}

export function addScaled(y: usize, factor: f64, x: usize, bytes: usize): void {
  const both = f64x2.splat(factor);
  for (let at: usize = 0; at < bytes; at += 16) {
    v128.store(y + at, addProduct(v128.load(y + at), both, v128.load(x + at)));
  }
}

export function scale(x: usize, factor: f64, bytes: usize): void {
  const both = f64x2.splat(factor);
  for (let at = x; at < x + bytes; at += 16) v128.store(at, f64x2.mul(both, v128.load(at)));
}

/** The memory starts with four weights, which these two write and read. */
export function projectOnFour(
  x: usize,
  a: usize,
  b: usize,
  c: usize,
  d: usize,
  bytes: usize,
): void {
  let onA = f64x2.splat(0);
  let onB = onA;
  let onC = onA;
  let onD = onA;
  for (let at: usize = 0; at < bytes; at += 16) {
    const entries = v128.load(x + at);
    onA = addProduct(onA, entries, v128.load(a + at));
    onB = addProduct(onB, entries, v128.load(b + at));
    onC = addProduct(onC, entries, v128.load(c + at));
    onD = addProduct(onD, entries, v128.load(d + at));
  }
  store<f64>(0, total(onA));
  store<f64>(8, total(onB));
  store<f64>(16, total(onC));
  store<f64>(24, total(onD));
}

export function subtractFour(x: usize, a: usize, b: usize, c: usize, d: usize, bytes: usize): void {
  const ofA = v128.load64_splat(0);
  const ofB = v128.load64_splat(8);
  const ofC = v128.load64_splat(16);
  const ofD = v128.load64_splat(24);
  for (let at: usize = 0; at < bytes; at += 16) {
    let rest = subtractProduct(v128.load(x + at), ofA, v128.load(a + at));
    rest = subtractProduct(rest, ofB, v128.load(b + at));
    rest = subtractProduct(rest, ofC, v128.load(c + at));
    v128.store(x + at, subtractProduct(rest, ofD, v128.load(d + at)));
  }
}

export function multiply(
  starts: usize,
  columns: usize,
  values: usize,
  x: usize,
  out: usize,
  size: usize,
): void {
  for (let i: usize = 0, k: usize = 0; i < size; i++) {
    const own = load<f64>(x + 8 * i);
    let sum = own;
    for (const end = word(starts + 4 * i + 4); k < end; k++) {
      const j = 8 * word(columns + 4 * k);
      const coupling = load<f64>(values + 8 * k);
      sum += coupling * load<f64>(x + j);
      store<f64>(out + j, load<f64>(out + j) + coupling * own);
    }
    store<f64>(out + 8 * i, sum);
  }
}
