/** An address, read as an array of doubles. Nothing checks an index. */
@unmanaged
export class Doubles {
  @inline @operator('[]') get(index: i32): f64 {
    return load<f64>(changetype<usize>(this) + ((<usize>index) << 3));
  }

  @inline @operator('[]=') set(index: i32, value: f64): void {
    store<f64>(changetype<usize>(this) + ((<usize>index) << 3), value);
  }

  /** Two neighbours, from an index on. */
  @inline pair(index: i32): v128 {
    return v128.load(changetype<usize>(this) + ((<usize>index) << 3), 0, 8);
  }

  @inline setPair(index: i32, values: v128): void {
    v128.store(changetype<usize>(this) + ((<usize>index) << 3), values, 0, 8);
  }

  /** The same array, from an index on. */
  @inline from(index: i32): Doubles {
    return changetype<Doubles>(changetype<usize>(this) + ((<usize>index) << 3));
  }

  @inline get exists(): bool {
    return changetype<usize>(this) != 0;
  }
}

/** An address, read as an array of 32-bit integers. */
@unmanaged
export class Integers {
  @inline @operator('[]') get(index: i32): i32 {
    return load<i32>(changetype<usize>(this) + ((<usize>index) << 2));
  }
}

/** What a twin's routine returns: `DECLINED` leaves the work to the TypeScript. */
export const DONE: i32 = 0;
export const DECLINED: i32 = 1;
