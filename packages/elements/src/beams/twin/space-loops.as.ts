// The twin of force/space-loops.ts.
import { Doubles } from '@ductile/core/src/memory/doubles.as';
import { Compatibility, FLAT, SAFE_SHARE, UNBALANCE } from './compatibility.as';
import { condenseSpace } from './condense.as';
import { advanceExtras, correctExtras } from './extras.as';
import { SHAPE_SIZE } from './sections.as';

// Sections that start with axial, momentZ, momentY and a lone torsion. A point starts at `p` in a
// vector, and at `at` in `shapes`. The rows of its matrix start at `m0` to `m3`.

export function advanceSpace(state: Compatibility): void {
  const f = state.flexibility;
  const spanForce = state.spanForce;
  const q = state.force;
  const deformation = state.sections.deformation;
  const force = state.sections.force;
  const shapes = state.sections.shapes;
  const axial = q[0];
  const momentZI = q[1];
  const momentZJ = q[2];
  const momentYI = q[3];
  const momentYJ = q[4];
  const torque = q[5];
  const stride = state.sections.stride;
  for (let at = 0, p = 0; at < SHAPE_SIZE * state.sections.count; at += SHAPE_SIZE, p += stride) {
    const m0 = p * stride;
    const m1 = m0 + stride;
    const m2 = m1 + stride;
    const m3 = m2 + stride;
    const i = shapes[at + 1];
    const j = shapes[at + 2];
    const r0 = axial + spanForce[p] - force[p];
    const r1 = i * momentZI + j * momentZJ + spanForce[p + 1] - force[p + 1];
    const r2 = i * momentYI + j * momentYJ + spanForce[p + 2] - force[p + 2];
    deformation[p] += f[m0] * r0 + f[m0 + 1] * r1 + f[m0 + 2] * r2;
    deformation[p + 1] += f[m0 + 1] * r0 + f[m1 + 1] * r1 + f[m1 + 2] * r2;
    deformation[p + 2] += f[m0 + 2] * r0 + f[m1 + 2] * r1 + f[m2 + 2] * r2;
    deformation[p + 3] += f[m3 + 3] * (torque + spanForce[p + 3] - force[p + 3]);
  }
  if (state.sections.hasExtras) advanceExtras(state, true);
  state.sections.respond(true);
}

/** False if a section is flat or the member has lost its stability, which the general loop deals with. */
export function correctSpace(state: Compatibility): bool {
  const f = state.flexibility;
  const spanForce = state.spanForce;
  const memberFlexibility = state.memberFlexibility;
  const target = state.target;
  const gap = state.gap;
  const q = state.force;
  const deformation = state.sections.deformation;
  const force = state.sections.force;
  const k = state.sections.tangent;
  const initial = state.initialTangent;
  const shapes = state.sections.shapes;
  const axial = q[0];
  const momentZI = q[1];
  const momentZJ = q[2];
  const momentYI = q[3];
  const momentYJ = q[4];
  const torque = q[5];
  let elongation = 0.0;
  let turnZI = 0.0;
  let turnZJ = 0.0;
  let turnYI = 0.0;
  let turnYJ = 0.0;
  let twist = 0.0;
  let energy = 0.0;
  const stride = state.sections.stride;
  for (let at = 0, p = 0; at < SHAPE_SIZE * state.sections.count; at += SHAPE_SIZE, p += stride) {
    const m0 = p * stride;
    const m1 = m0 + stride;
    const m2 = m1 + stride;
    const m3 = m2 + stride;
    const k00 = k[m0];
    const k01 = k[m0 + 1];
    const k02 = k[m0 + 2];
    const k11 = k[m1 + 1];
    const k12 = k[m1 + 2];
    const k22 = k[m2 + 2];
    const cofactor0 = k11 * k22 - k12 * k12;
    const cofactor1 = k02 * k12 - k01 * k22;
    const cofactor2 = k01 * k12 - k02 * k11;
    const determinant = k00 * cofactor0 + k01 * cofactor1 + k02 * cofactor2;
    if (!(abs(determinant) > SAFE_SHARE * abs(k00 * k11 * k22))) return false;
    const scale = 1 / determinant;
    const f00 = cofactor0 * scale;
    const f01 = cofactor1 * scale;
    const f02 = cofactor2 * scale;
    const f11 = (k00 * k22 - k02 * k02) * scale;
    const f12 = (k01 * k02 - k00 * k12) * scale;
    const f22 = (k00 * k11 - k01 * k01) * scale;
    const f33 = 1 / k[m3 + 3];
    const softening =
      abs(f00 * initial[m0]) +
      abs(f11 * initial[m1 + 1]) +
      abs(f22 * initial[m2 + 2]) +
      abs(f33 * initial[m3 + 3]);
    if (!(softening * FLAT < 1)) return false;
    f[m0] = f00;
    f[m0 + 1] = f[m1] = f01;
    f[m0 + 2] = f[m2] = f02;
    f[m1 + 1] = f11;
    f[m1 + 2] = f[m2 + 1] = f12;
    f[m2 + 2] = f22;
    f[m3 + 3] = f33;

    const i = shapes[at + 1];
    const j = shapes[at + 2];
    const weight = shapes[at + 3];
    const r0 = axial + spanForce[p] - force[p];
    const r1 = i * momentZI + j * momentZJ + spanForce[p + 1] - force[p + 1];
    const r2 = i * momentYI + j * momentYJ + spanForce[p + 2] - force[p + 2];
    const r3 = torque + spanForce[p + 3] - force[p + 3];
    const step0 = f00 * r0 + f01 * r1 + f02 * r2;
    const step1 = f01 * r0 + f11 * r1 + f12 * r2;
    const step2 = f02 * r0 + f12 * r1 + f22 * r2;
    const step3 = f33 * r3;
    const turnZ = weight * (deformation[p + 1] + step1);
    const turnY = weight * (deformation[p + 2] + step2);
    elongation += weight * (deformation[p] + step0);
    turnZI += i * turnZ;
    turnZJ += j * turnZ;
    turnYI += i * turnY;
    turnYJ += j * turnY;
    twist += weight * (deformation[p + 3] + step3);
    energy += abs(weight * (r0 * step0 + r1 * step1 + r2 * step2 + r3 * step3));
  }
  condenseSpace(state.sections, f, memberFlexibility);
  if (!invertSpace(memberFlexibility, state.stiffness)) return false;
  gap[0] = target[0] - elongation;
  gap[1] = target[1] - turnZI;
  gap[2] = target[2] - turnZJ;
  gap[3] = target[3] - turnYI;
  gap[4] = target[4] - turnYJ;
  gap[5] = target[5] - twist;
  if (state.sections.hasExtras) energy += correctExtras(state, true);
  state.energies[UNBALANCE] = energy;
  closeGapSpace(state);
  return state.energies[UNBALANCE] < Infinity;
}

export function closeGapSpace(state: Compatibility): void {
  const k = state.stiffness;
  const gap = state.gap;
  const force = state.force;
  const g0 = gap[0];
  const g1 = gap[1];
  const g2 = gap[2];
  const g3 = gap[3];
  const g4 = gap[4];
  const torque = k[35] * gap[5];
  force[5] += torque;
  let work = torque * gap[5];
  for (let i = 0, at = 0; i < 5; i++, at += 6) {
    const change = k[at] * g0 + k[at + 1] * g1 + k[at + 2] * g2 + k[at + 3] * g3 + k[at + 4] * g4;
    force[i] += change;
    work += change * gap[i];
  }
  state.energies[UNBALANCE] = max(state.energies[UNBALANCE], abs(work));
}

/**
 * Inverts a positive definite 6 x 6 flexibility whose torsion stands alone; false for any other.
 * The upper triangle stays in registers. Each pass sweeps out the first row (Goodnight 1979) and
 * moves it to the end, so five passes leave minus the inverse, in the first order.
 */
function invertSpace(a: Doubles, out: Doubles): bool {
  let a00 = a[0];
  let a01 = a[1];
  let a02 = a[2];
  let a03 = a[3];
  let a04 = a[4];
  let a11 = a[7];
  let a12 = a[8];
  let a13 = a[9];
  let a14 = a[10];
  let a22 = a[14];
  let a23 = a[15];
  let a24 = a[16];
  let a33 = a[21];
  let a34 = a[22];
  let a44 = a[28];
  for (let pass = 0; pass < 5; pass++) {
    if (!(a00 > SAFE_SHARE * abs(a[7 * pass]))) return false;
    const pivot = 1 / a00;
    const c1 = a01;
    const c2 = a02;
    const c3 = a03;
    const c4 = a04;
    a04 = c1 * pivot;
    a00 = a11 - a04 * c1;
    a01 = a12 - a04 * c2;
    a02 = a13 - a04 * c3;
    a03 = a14 - a04 * c4;
    a14 = c2 * pivot;
    a11 = a22 - a14 * c2;
    a12 = a23 - a14 * c3;
    a13 = a24 - a14 * c4;
    a24 = c3 * pivot;
    a22 = a33 - a24 * c3;
    a23 = a34 - a24 * c4;
    a34 = c4 * pivot;
    a33 = a44 - a34 * c4;
    a44 = -pivot;
  }
  out[0] = -a00;
  out[1] = out[6] = -a01;
  out[2] = out[12] = -a02;
  out[3] = out[18] = -a03;
  out[4] = out[24] = -a04;
  out[7] = -a11;
  out[8] = out[13] = -a12;
  out[9] = out[19] = -a13;
  out[10] = out[25] = -a14;
  out[14] = -a22;
  out[15] = out[20] = -a23;
  out[16] = out[26] = -a24;
  out[21] = -a33;
  out[22] = out[27] = -a34;
  out[28] = -a44;
  // A failed general inversion may have left something in the row and column of torsion.
  for (let k = 0; k < 5; k++) out[30 + k] = out[6 * k + 5] = 0;
  out[35] = 1 / a[35];
  return true;
}
