// The twin of `SolidElement`, for a brick. B is never formed: a node's block of it is its gradient.
import { DECLINED, DONE, Doubles } from '@ductile/core/src/memory/doubles.as';

const DOFS = 24;
const POINTS = 8;
const STRESSES = 6;

// The places of the stresses.
const XX = 0;
const YY = 1;
const ZZ = 2;
const XY = 3;
const YZ = 4;
const ZX = 5;

@unmanaged
class Brick {
  update: u32;
  commit: u32;
  tangent: u32;
  volumes: Doubles;
  gradients: Doubles;
  /** None unless the element has one dilatation throughout. */
  meanGradients: Doubles;
  load: Doubles;
  force: Doubles;
  /** Room for two columns of D B at every point. */
  columns: usize;
  /** The moduli that all points had for the last tangent, and where that went; 0 if they differed. */
  uniformModuli: usize;
  uniformTangent: usize;
  strain: Doubles;
  stress: Doubles;
  moduli: Doubles;
  history: Doubles;
  historySize: i32;
  /** Zero if the law has no twin, so that only the tangent is formed here. */
  respondAtPoint: u32;
  commitAtPoint: u32;
  constants: Doubles;
}

export function update(brick: Brick, displacement: Doubles): i32 {
  if (brick.respondAtPoint == 0) return DECLINED;
  for (let dof = 0; dof < DOFS; dof++) brick.force[dof] = 0 - brick.load[dof];
  for (let p = 0; p < POINTS; p++) {
    differentiate(brick, displacement, p);
    if (callLaw(brick, brick.respondAtPoint, p) != DONE) return DECLINED;
    addForces(brick, p);
  }
  return DONE;
}

export function commit(brick: Brick): i32 {
  if (brick.commitAtPoint == 0) return DECLINED;
  for (let p = 0; p < POINTS; p++) callLaw(brick, brick.commitAtPoint, p);
  return DONE;
}

function callLaw(brick: Brick, routine: u32, p: i32): i32 {
  return call_indirect<i32>(
    routine,
    brick.history.from(p * brick.historySize),
    brick.strain.from(p * STRESSES),
    brick.stress.from(p * STRESSES),
    brick.moduli.from(p * STRESSES * STRESSES),
    brick.constants,
  );
}

function differentiate(brick: Brick, u: Doubles, p: i32): void {
  const g = brick.gradients.from(p * DOFS);
  let xx = 0.0;
  let yy = 0.0;
  let zz = 0.0;
  let xy = 0.0;
  let yz = 0.0;
  let zx = 0.0;
  for (let x = 0; x < DOFS; x += 3) {
    const gradient = g.from(x);
    const move = u.from(x);
    xx += gradient[0] * move[0];
    yy += gradient[1] * move[1];
    zz += gradient[2] * move[2];
    xy += gradient[1] * move[0] + gradient[0] * move[1];
    yz += gradient[2] * move[1] + gradient[1] * move[2];
    zx += gradient[0] * move[2] + gradient[2] * move[0];
  }
  let swelling = 0.0;
  if (brick.meanGradients.exists) {
    for (let dof = 0; dof < DOFS; dof++) swelling += (brick.meanGradients[dof] - g[dof]) * u[dof];
  }
  const strain = brick.strain.from(p * STRESSES);
  strain[XX] = xx + swelling / 3;
  strain[YY] = yy + swelling / 3;
  strain[ZZ] = zz + swelling / 3;
  strain[XY] = xy;
  strain[YZ] = yz;
  strain[ZX] = zx;
}

function addForces(brick: Brick, p: i32): void {
  const g = brick.gradients.from(p * DOFS);
  const stress = brick.stress.from(p * STRESSES);
  const volume = brick.volumes[p];
  const xx = volume * stress[XX];
  const yy = volume * stress[YY];
  const zz = volume * stress[ZZ];
  const xy = volume * stress[XY];
  const yz = volume * stress[YZ];
  const zx = volume * stress[ZX];
  for (let x = 0; x < DOFS; x += 3) {
    const force = brick.force.from(x);
    const gx = g[x];
    const gy = g[x + 1];
    const gz = g[x + 2];
    force[0] += gx * xx + gy * xy + gz * zx;
    force[1] += gx * xy + gy * yy + gz * yz;
    force[2] += gx * zx + gy * yz + gz * zz;
  }
  if (!brick.meanGradients.exists) return;
  const mean = (xx + yy + zz) / 3;
  for (let dof = 0; dof < DOFS; dof++)
    brick.force[dof] += (brick.meanGradients[dof] - g[dof]) * mean;
}

// Bᵀ D B goes by pairs of columns: the two lanes are the same axis at two successive nodes.

function splat(values: Doubles, index: i32): v128 {
  return v128.load64_splat(changetype<usize>(values) + 8 * <usize>index);
}

function atTwoNodes(values: Doubles, dof: i32): v128 {
  return f64x2(values[dof], values[dof + 3]);
}

function dot(a0: v128, b0: v128, a1: v128, b1: v128, a2: v128, b2: v128): v128 {
  return f64x2.add(f64x2.add(f64x2.mul(a0, b0), f64x2.mul(a1, b1)), f64x2.mul(a2, b2));
}

function column(brick: Brick, p: i32): usize {
  return brick.columns + <usize>(16 * STRESSES * p);
}

/** D B times the volume. A move along `axis` makes one direct strain and two shears. */
function stressColumns(brick: Brick, node: i32, axis: i32): void {
  const next = (axis + 1) % 3;
  const last = (axis + 2) % 3;
  for (let p = 0; p < POINTS; p++) {
    const g = brick.gradients.from(p * DOFS + node);
    const volume = splat(brick.volumes, p);
    const direct = f64x2.mul(volume, atTwoNodes(g, axis));
    const ahead = f64x2.mul(volume, atTwoNodes(g, next));
    const behind = f64x2.mul(volume, atTwoNodes(g, last));
    let row = brick.moduli.from(p * STRESSES * STRESSES);
    for (let at = column(brick, p), end = column(brick, p + 1); at < end; at += 16) {
      v128.store(
        at,
        dot(splat(row, axis), direct, splat(row, XY + axis), ahead, splat(row, XY + last), behind),
      );
      row = row.from(STRESSES);
    }
  }
}

/**
 * Adds the stresses of the B-bar correction, and then leaves only their deviator in the columns.
 * Returns the integral of the mean stress, which works on the mean gradients.
 */
function splitDilatation(brick: Brick, dof: i32): v128 {
  const third = f64x2.splat(1.0 / 3);
  let total = f64x2.splat(0);
  for (let p = 0; p < POINTS; p++) {
    const own = atTwoNodes(brick.gradients, p * DOFS + dof);
    const lack = f64x2.sub(atTwoNodes(brick.meanGradients, dof), own);
    const swelling = f64x2.mul(lack, f64x2.splat(brick.volumes[p] / 3));
    const first = column(brick, p);
    for (let i = 0; i < STRESSES; i++) {
      const row = brick.moduli.from((p * STRESSES + i) * STRESSES);
      const stress = f64x2.mul(swelling, f64x2.splat(row[XX] + row[YY] + row[ZZ]));
      const at = first + 16 * <usize>i;
      v128.store(at, f64x2.add(v128.load(at), stress));
    }
    const trace = f64x2.add(
      f64x2.add(v128.load(first), v128.load(first, 16)),
      v128.load(first, 32),
    );
    const mean = f64x2.mul(trace, third);
    for (let at = first; at < first + 48; at += 16) v128.store(at, f64x2.sub(v128.load(at), mean));
    total = f64x2.add(total, mean);
  }
  return total;
}

function storePair(out: Doubles, row: i32, dof: i32, terms: v128, symmetric: bool): void {
  const first = f64x2.extract_lane(terms, 0);
  const second = f64x2.extract_lane(terms, 1);
  out[row * DOFS + dof] = first;
  out[row * DOFS + dof + 3] = second;
  if (!symmetric) return;
  out[dof * DOFS + row] = first;
  out[(dof + 3) * DOFS + row] = second;
}

function integrate(brick: Brick, out: Doubles, symmetric: bool): void {
  const mean = brick.meanGradients;
  for (let node = 0; node < DOFS; node += 6) {
    for (let axis = 0; axis < 3; axis++) {
      const dof = node + axis;
      stressColumns(brick, node, axis);
      const pressure = mean.exists ? splitDilatation(brick, dof) : f64x2.splat(0);
      for (let row = symmetric ? node : 0; row < DOFS; row += 3) {
        let x = mean.exists ? f64x2.mul(pressure, splat(mean, row)) : pressure;
        let y = mean.exists ? f64x2.mul(pressure, splat(mean, row + 1)) : pressure;
        let z = mean.exists ? f64x2.mul(pressure, splat(mean, row + 2)) : pressure;
        let g = brick.gradients.from(row);
        for (let at = brick.columns, end = column(brick, POINTS); at < end; at += 16 * STRESSES) {
          const gx = splat(g, 0);
          const gy = splat(g, 1);
          const gz = splat(g, 2);
          const xy = v128.load(at, 16 * XY);
          const yz = v128.load(at, 16 * YZ);
          const zx = v128.load(at, 16 * ZX);
          x = f64x2.add(x, dot(gx, v128.load(at, 16 * XX), gy, xy, gz, zx));
          y = f64x2.add(y, dot(gx, xy, gy, v128.load(at, 16 * YY), gz, yz));
          z = f64x2.add(z, dot(gx, zx, gy, yz, gz, v128.load(at, 16 * ZZ)));
          g = g.from(DOFS);
        }
        storePair(out, row, dof, x, symmetric);
        storePair(out, row + 1, dof, y, symmetric);
        storePair(out, row + 2, dof, z, symmetric);
      }
    }
  }
}

const MODULI_BYTES: usize = 8 * STRESSES * STRESSES;

function sameNumbers(first: usize, second: usize, bytes: usize): bool {
  for (let at: usize = 0; at < bytes; at += 16) {
    if (v128.any_true(f64x2.ne(v128.load(first + at), v128.load(second + at)))) return false;
  }
  return true;
}

/** A brick that stays elastic finds its tangent in place. Otherwise this notes the one to come. */
function standsAlready(brick: Brick, out: Doubles): bool {
  const moduli = changetype<usize>(brick.moduli);
  const isInPlace = brick.uniformTangent == changetype<usize>(out) && abs(out[0]) > 0;
  const isUniform = sameNumbers(moduli, moduli + MODULI_BYTES, (POINTS - 1) * MODULI_BYTES);
  brick.uniformTangent = isUniform ? changetype<usize>(out) : 0;
  if (!isUniform) return false;
  if (isInPlace && sameNumbers(moduli, brick.uniformModuli, MODULI_BYTES)) return true;
  for (let at: usize = 0; at < MODULI_BYTES; at += 16) {
    v128.store(brick.uniformModuli + at, v128.load(moduli + at));
  }
  return false;
}

export function symmetricTangent(brick: Brick, out: Doubles): void {
  if (!standsAlready(brick, out)) integrate(brick, out, true);
}

export function unsymmetricTangent(brick: Brick, out: Doubles): void {
  if (!standsAlready(brick, out)) integrate(brick, out, false);
}
