// The twin of `LocalStiffness.integrate`. Every product is a sum of multiples of rows, and a row
// has a value for each of the twelve columns of a strain table, so its sums stay in six registers.
import { Doubles, Integers } from '@ductile/core/src/memory/doubles.as';

const POINTS = 4;
const MEMBRANE_ROWS = 4;
const DRILLING = 3;
const PLATE_ROWS = 10;
const SLOPE = 8;
const WIDTH = 12;
/** The rows of one point. */
const BLOCK = PLATE_ROWS * WIDTH;

/** `StiffnessTwin` lays it out. Each table has a block for each point. */
@unmanaged
class Work {
  membraneDofs: Integers;
  plateDofs: Integers;
  /** The strain tables, transposed and times the areas. */
  strains: Doubles;
  /** The moduli times those. */
  stresses: Doubles;
  row: Doubles;
}

/** out = the sum, over some points, of `count` factors times as many rows. Half of the factors are zero. */
function combine(
  out: Doubles,
  factors: Doubles,
  jump: i32,
  rows: Doubles,
  count: i32,
  points: i32,
): void {
  let s0 = f64x2.splat(0);
  let s1 = s0;
  let s2 = s0;
  let s3 = s0;
  let s4 = s0;
  let s5 = s0;
  for (let p = 0; p < points; p++) {
    let row = changetype<usize>(rows.from(BLOCK * p));
    let at = changetype<usize>(factors.from(jump * p));
    for (const end = at + 8 * count; at < end; at += 8, row += 8 * WIDTH) {
      if (load<u64>(at) << 1 == 0) continue;
      const factor = v128.load64_splat(at);
      s0 = f64x2.add(s0, f64x2.mul(factor, v128.load(row)));
      s1 = f64x2.add(s1, f64x2.mul(factor, v128.load(row, 16)));
      s2 = f64x2.add(s2, f64x2.mul(factor, v128.load(row, 32)));
      s3 = f64x2.add(s3, f64x2.mul(factor, v128.load(row, 48)));
      s4 = f64x2.add(s4, f64x2.mul(factor, v128.load(row, 64)));
      s5 = f64x2.add(s5, f64x2.mul(factor, v128.load(row, 80)));
    }
  }
  const sums = changetype<usize>(out);
  v128.store(sums, s0);
  v128.store(sums, s1, 16);
  v128.store(sums, s2, 32);
  v128.store(sums, s3, 48);
  v128.store(sums, s4, 64);
  v128.store(sums, s5, 80);
}

/** Two rows of a table at a time. */
function transpose(table: Doubles, rows: i32, columns: i32, areas: Doubles, out: Doubles): void {
  for (let p = 0; p < POINTS; p++) {
    const area = f64x2.splat(areas[p]);
    for (let k = 0; k < rows; k += 2) {
      let from = changetype<usize>(table.from(p * columns * rows + k));
      let to = changetype<usize>(out.from(BLOCK * p + WIDTH * k));
      for (const end = to + 8 * columns; to < end; to += 8, from += 8 * rows) {
        const values = f64x2.mul(area, v128.load(from));
        v128.store64_lane(to, values, 0);
        v128.store64_lane(to, values, 1, 8 * WIDTH);
      }
    }
  }
}

/** The first `rows` stresses of each point, from its first `count` strains. */
function stress(work: Work, moduli: Doubles, rows: i32, count: i32): void {
  for (let p = 0; p < POINTS; p++) {
    const strains = work.strains.from(BLOCK * p);
    for (let i = 0; i < rows; i++)
      combine(
        work.stresses.from(BLOCK * p + WIDTH * i),
        moduli.from(64 * p + 8 * i),
        0,
        strains,
        count,
        1,
      );
  }
}

/** A block of the matrix: the first `count` rows of a table, which has `rows`, against the stresses. */
function writeBlock(
  work: Work,
  table: Doubles,
  rows: i32,
  count: i32,
  rowDofs: Integers,
  columnDofs: Integers,
  columns: i32,
  symmetric: bool,
  out: Doubles,
): void {
  const size = 2 * columns;
  const sums = work.row;
  for (let i = 0; i < columns; i++) {
    combine(sums, table.from(rows * i), rows * columns, work.stresses, count, POINTS);
    const row = out.from(rowDofs[i] * size);
    const mirror = out.from(rowDofs[i]);
    const end = symmetric && rowDofs == columnDofs ? i + 1 : columns;
    if (!symmetric) for (let j = 0; j < end; j++) row[columnDofs[j]] = sums[j];
    else for (let j = 0; j < end; j++) row[columnDofs[j]] = mirror[columnDofs[j] * size] = sums[j];
  }
}

/** `tension` may be none. */
export function integrate(
  work: Work,
  membrane: Doubles,
  plate: Doubles,
  areas: Doubles,
  columns: i32,
  moduli: Doubles,
  tension: Doubles,
  drilling: Doubles,
  symmetric: bool,
  coupled: bool,
  out: Doubles,
): void {
  const inPlane = work.membraneDofs;
  const across = work.plateDofs;
  if (!coupled) for (let k = 0; k < 4 * columns * columns; k++) out[k] = 0;

  transpose(membrane, MEMBRANE_ROWS, columns, areas, work.strains);
  stress(work, moduli, coupled && !symmetric ? 8 : 3, 3);
  if (coupled && !symmetric)
    writeBlock(work, plate, PLATE_ROWS, 8, across, inPlane, columns, false, out);
  for (let at = WIDTH * DRILLING; at < POINTS * BLOCK; at += BLOCK)
    combine(work.stresses.from(at), drilling, 0, work.strains.from(at), 1, 1);
  writeBlock(
    work,
    membrane,
    MEMBRANE_ROWS,
    MEMBRANE_ROWS,
    inPlane,
    inPlane,
    columns,
    symmetric,
    out,
  );

  transpose(plate, PLATE_ROWS, columns, areas, work.strains);
  stress(work, moduli, 8, 8);
  for (let p = 0; tension.exists && p < POINTS; p++) {
    const at = BLOCK * p + WIDTH * SLOPE;
    const pulls = work.row;
    pulls[0] = tension[8 * p];
    pulls[1] = tension[8 * p + 2];
    pulls[2] = tension[8 * p + 1];
    combine(work.stresses.from(at), pulls, 0, work.strains.from(at), 2, 1);
    combine(work.stresses.from(at + WIDTH), pulls.from(1), 0, work.strains.from(at), 2, 1);
  }
  const count = tension.exists ? PLATE_ROWS : 8;
  writeBlock(work, plate, PLATE_ROWS, count, across, across, columns, symmetric, out);
  if (coupled)
    writeBlock(work, membrane, MEMBRANE_ROWS, 3, inPlane, across, columns, symmetric, out);
}
