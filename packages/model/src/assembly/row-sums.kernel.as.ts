// The loop of row-sums.ts, which gives the layout of a slice.

const HEAD_BYTES: usize = 32;
const LEVEL_BYTES: usize = 48;

@unmanaged
class Product {
  scale: f64;
  out: usize;
  base: usize;
  origin: usize;
  windows: u32;
  /** The address of the first slice of each window, and of the end. */
  starts: usize;
}

/** The two doubles whose offsets from an origin stand at an address. */
function gather(origin: usize, offsets: usize): v128 {
  const first = v128.load64_zero(origin + load<usize>(offsets));
  return v128.load64_lane(origin + load<usize>(offsets, 4), first, 1);
}

/** The first lane is written last. */
function scatter(origin: usize, offsets: usize, values: v128): void {
  v128.store64_lane(origin + load<usize>(offsets, 4), values, 1);
  store<f64>(origin + load<usize>(offsets), f64x2.extract_lane(values, 0));
}

export function sumPart(product: Product, part: u32, parts: u32): void {
  const out = product.out;
  const base = product.base;
  const origin = product.origin;
  const scale = f64x2.splat(product.scale);
  const windows = <u64>product.windows;
  let at = load<usize>(product.starts + 4 * <usize>((windows * part) / parts));
  const end = load<usize>(product.starts + 4 * <usize>((windows * (part + 1)) / parts));
  while (at < end) {
    const head = at;
    let low = f64x2.mul(v128.load(at, 48), inline.always(gather(origin, at + 32)));
    let high = f64x2.mul(v128.load(at, 64), inline.always(gather(origin, at + 40)));
    const last = at + HEAD_BYTES + LEVEL_BYTES * load<usize>(at, 16);
    for (at += HEAD_BYTES + LEVEL_BYTES; at < last; at += LEVEL_BYTES) {
      low = f64x2.add(low, f64x2.mul(v128.load(at, 16), inline.always(gather(origin, at))));
      high = f64x2.add(high, f64x2.mul(v128.load(at, 32), inline.always(gather(origin, at + 8))));
    }
    low = f64x2.add(inline.always(gather(base, head)), f64x2.mul(scale, low));
    high = f64x2.add(inline.always(gather(base, head + 8)), f64x2.mul(scale, high));
    inline.always(scatter(out, head + 8, high));
    inline.always(scatter(out, head, low));
  }
}
