// The twins of `outOfAxes` and `Corotation.balance` over all the vectors of a square matrix, two
// at a time. Its columns lie side by side in their lanes; its rows are gathered.
import { Doubles } from '@ductile/core/src/memory/doubles.as';

/** Reads and writes two neighbouring columns, or else two rows, which lie `rowBytes` apart. */
class Lanes {
  @inline static load(at: usize, rowBytes: usize, rows: bool): v128 {
    return rows ? v128.load64_lane(at + rowBytes, v128.load64_splat(at), 1) : v128.load(at);
  }

  @inline static store(at: usize, rowBytes: usize, rows: bool, values: v128): void {
    if (rows) {
      v128.store64_lane(at, values, 0);
      v128.store64_lane(at + rowBytes, values, 1);
    } else v128.store(at, values);
  }

  @inline static dot(x: v128, y: v128, z: v128, a: v128, b: v128, c: v128): v128 {
    return f64x2.add(f64x2.add(f64x2.mul(a, x), f64x2.mul(b, y)), f64x2.mul(c, z));
  }

  /** a b - c d */
  @inline static cross(a: v128, b: v128, c: v128, d: v128): v128 {
    return f64x2.sub(f64x2.mul(a, b), f64x2.mul(c, d));
  }

  @inline static turn(axes: Doubles, matrix: usize, size: usize, first: usize, rows: bool): void {
    const xx = f64x2.splat(axes[0]);
    const xy = f64x2.splat(axes[1]);
    const xz = f64x2.splat(axes[2]);
    const yx = f64x2.splat(axes[3]);
    const yy = f64x2.splat(axes[4]);
    const yz = f64x2.splat(axes[5]);
    const zx = f64x2.splat(axes[6]);
    const zy = f64x2.splat(axes[7]);
    const zz = f64x2.splat(axes[8]);
    const rowBytes = 8 * size;
    const stride = rows ? 8 : rowBytes;
    const step = rows ? rowBytes : 8;
    let at = matrix + first * stride;
    for (const end = at + size * step; at < end; at += 2 * step) {
      const x = Lanes.load(at, rowBytes, rows);
      const y = Lanes.load(at + stride, rowBytes, rows);
      const z = Lanes.load(at + 2 * stride, rowBytes, rows);
      Lanes.store(at, rowBytes, rows, Lanes.dot(x, y, z, xx, yx, zx));
      Lanes.store(at + stride, rowBytes, rows, Lanes.dot(x, y, z, xy, yy, zy));
      Lanes.store(at + 2 * stride, rowBytes, rows, Lanes.dot(x, y, z, xz, yz, zz));
    }
  }

  @inline static balance(
    arms: Doubles,
    roll: Doubles,
    yaw: Doubles,
    matrix: usize,
    corners: i32,
    rows: bool,
  ): void {
    const rowBytes: usize = 48 * corners;
    const stride = rows ? 8 : rowBytes;
    const step = rows ? rowBytes : 8;
    for (let first = matrix; first < matrix + 6 * corners * step; first += 2 * step) {
      let aboutX = f64x2.splat(0);
      let aboutY = aboutX;
      let aboutZ = aboutX;
      for (let a = 0, at = first; a < corners; a++, at += 6 * stride) {
        const armX = f64x2.splat(arms[3 * a]);
        const armY = f64x2.splat(arms[3 * a + 1]);
        const armZ = f64x2.splat(arms[3 * a + 2]);
        const x = Lanes.load(at, rowBytes, rows);
        const y = Lanes.load(at + stride, rowBytes, rows);
        const z = Lanes.load(at + 2 * stride, rowBytes, rows);
        aboutX = f64x2.add(
          aboutX,
          f64x2.add(Lanes.cross(armY, z, armZ, y), Lanes.load(at + 3 * stride, rowBytes, rows)),
        );
        aboutY = f64x2.add(
          aboutY,
          f64x2.add(Lanes.cross(armZ, x, armX, z), Lanes.load(at + 4 * stride, rowBytes, rows)),
        );
        aboutZ = f64x2.add(
          aboutZ,
          f64x2.add(Lanes.cross(armX, y, armY, x), Lanes.load(at + 5 * stride, rowBytes, rows)),
        );
      }
      for (let a = 0, at = first + stride; a < corners; a++, at += 6 * stride) {
        const byYaw = f64x2.splat(yaw[a]);
        const lift = Lanes.cross(f64x2.splat(roll[a]), aboutX, byYaw, aboutY);
        Lanes.store(
          at,
          rowBytes,
          rows,
          f64x2.sub(Lanes.load(at, rowBytes, rows), f64x2.mul(byYaw, aboutZ)),
        );
        Lanes.store(
          at + stride,
          rowBytes,
          rows,
          f64x2.sub(Lanes.load(at + stride, rowBytes, rows), lift),
        );
      }
    }
  }
}

/** Takes entries `first` to `first + 2` of every row, or else of every column, out of the axes. */
export function turn(axes: Doubles, matrix: usize, size: usize, first: usize, rows: bool): void {
  if (rows) Lanes.turn(axes, matrix, size, first, true);
  else Lanes.turn(axes, matrix, size, first, false);
}

export function balance(
  arms: Doubles,
  roll: Doubles,
  yaw: Doubles,
  matrix: usize,
  corners: i32,
  rows: bool,
): void {
  if (rows) Lanes.balance(arms, roll, yaw, matrix, corners, true);
  else Lanes.balance(arms, roll, yaw, matrix, corners, false);
}

/** Every three entries of the rows and of the columns. */
export function turnAll(axes: Doubles, matrix: usize, size: usize): void {
  for (let first: usize = 0; first < size; first += 3) {
    turn(axes, matrix, size, first, true);
    turn(axes, matrix, size, first, false);
  }
}

/** In blocks of two by two. */
export function symmetrise(matrix: usize, size: usize): void {
  const half = f64x2.splat(0.5);
  const rowBytes = 8 * size;
  for (let i: usize = 0; i < size; i += 2) {
    for (let j: usize = 0; j <= i; j += 2) {
      const below = matrix + i * rowBytes + 8 * j;
      const above = matrix + j * rowBytes + 8 * i;
      const top = v128.load(above);
      const bottom = v128.load(above + rowBytes);
      const first = f64x2.mul(
        half,
        f64x2.add(v128.load(below), v128.shuffle<f64>(top, bottom, 0, 2)),
      );
      const second = f64x2.mul(
        half,
        f64x2.add(v128.load(below + rowBytes), v128.shuffle<f64>(top, bottom, 1, 3)),
      );
      v128.store(below, first);
      v128.store(below + rowBytes, second);
      v128.store(above, v128.shuffle<f64>(first, second, 0, 2));
      v128.store(above + rowBytes, v128.shuffle<f64>(first, second, 1, 3));
    }
  }
}
