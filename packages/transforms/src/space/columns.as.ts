// Two columns of a tangent at a time: each lane holds the change of a quantity in one of them.
import { Doubles } from '@ductile/core/src/memory/doubles.as';

/** The changes of a vector. */
@unmanaged
export class Changes {
  x: v128;
  y: v128;
  z: v128;

  @inline set(x: v128, y: v128, z: v128): void {
    this.x = x;
    this.y = y;
    this.z = z;
  }

  /** Its product with three values, which lie `stride` apart. */
  @inline dot(values: Doubles, first: i32, stride: i32): v128 {
    const firstTwo = Lanes.sum(this.x, values[first], this.y, values[first + stride]);
    return f64x2.add(firstTwo, Lanes.scaled(this.z, values[first + 2 * stride]));
  }
}

export class Lanes {
  @inline static scaled(changes: v128, factor: f64): v128 {
    return f64x2.mul(changes, f64x2.splat(factor));
  }

  /** p a + q b */
  @inline static sum(p: v128, a: f64, q: v128, b: f64): v128 {
    return f64x2.add(Lanes.scaled(p, a), Lanes.scaled(q, b));
  }

  /** p a - q b */
  @inline static difference(p: v128, a: f64, q: v128, b: f64): v128 {
    return f64x2.sub(Lanes.scaled(p, a), Lanes.scaled(q, b));
  }
}
