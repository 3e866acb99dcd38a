// The twin of `withinPlainly`, two entries at a time. The arrays are padded to an even length.

/** Entries are judged in runs of so many bytes, since a branch for each pair would cost more than it. */
const RUN_BYTES: usize = 1024;

export function within(one: usize, other: usize, allowance: usize, length: usize): bool {
  for (let at: usize = 0; at < 8 * length;) {
    let all = i64x2.splat(-1);
    for (const end = min(at + RUN_BYTES, 8 * length); at < end; at += 16) {
      const gap = f64x2.abs(f64x2.sub(v128.load(one + at), v128.load(other + at)));
      all = v128.and(all, f64x2.le(gap, v128.load(allowance + at)));
    }
    if (i64x2.bitmask(all) != 3) return false;
  }
  return true;
}
