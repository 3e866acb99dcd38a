// The loop of scatter-sums.ts.

export function sum(
  out: usize,
  base: usize,
  bytes: usize,
  scale: f64,
  origin: usize,
  terms: usize,
  count: usize,
): void {
  for (let at: usize = 0; out != base && at < bytes; at += 16) {
    v128.store(out + at, v128.load(base + at));
  }
  for (const end = terms + 8 * count; terms < end; terms += 8) {
    const target = out + load<usize>(terms);
    store<f64>(target, load<f64>(target) + scale * load<f64>(origin + load<usize>(terms, 4)));
  }
}
