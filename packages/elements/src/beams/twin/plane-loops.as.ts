// The twin of force/plane-loops.ts.
import { Compatibility, FLAT, SAFE_SHARE, UNBALANCE } from './compatibility.as';
import { advanceExtras, correctExtras } from './extras.as';
import { SHAPE_SIZE } from './sections.as';

// Sections that start with axial and momentZ. A point starts at `p` in a vector, at `m` in a matrix,
// whose second row is at `n`, and at `at` in `shapes`.

export function advancePlane(state: Compatibility): void {
  const flexibility = state.flexibility;
  const spanForce = state.spanForce;
  const q = state.force;
  const deformation = state.sections.deformation;
  const force = state.sections.force;
  const shapes = state.sections.shapes;
  const axial = q[0];
  const momentI = q[1];
  const momentJ = q[2];
  const stride = state.sections.stride;
  for (let at = 0, p = 0; at < SHAPE_SIZE * state.sections.count; at += SHAPE_SIZE, p += stride) {
    const m = p * stride;
    const n = m + stride;
    const r0 = axial + spanForce[p] - force[p];
    const r1 =
      shapes[at + 1] * momentI + shapes[at + 2] * momentJ + spanForce[p + 1] - force[p + 1];
    const coupling = flexibility[m + 1];
    deformation[p] += flexibility[m] * r0 + coupling * r1;
    deformation[p + 1] += coupling * r0 + flexibility[n + 1] * r1;
  }
  if (state.sections.hasExtras) advanceExtras(state, false);
  state.sections.respond(false);
}

/** False if a section is flat or the member near to singular, which the general loop deals with. */
export function correctPlane(state: Compatibility): bool {
  const flexibility = state.flexibility;
  const spanForce = state.spanForce;
  const stiffness = state.stiffness;
  const target = state.target;
  const gap = state.gap;
  const q = state.force;
  const deformation = state.sections.deformation;
  const force = state.sections.force;
  const tangent = state.sections.tangent;
  const initialTangent = state.initialTangent;
  const shapes = state.sections.shapes;
  const axial = q[0];
  const momentI = q[1];
  const momentJ = q[2];
  let elongation = 0.0;
  let turnI = 0.0;
  let turnJ = 0.0;
  let energy = 0.0;
  // The upper triangle of the member's flexibility, over N, Mi and Mj.
  let nn = 0.0;
  let ni = 0.0;
  let nj = 0.0;
  let ii = 0.0;
  let ij = 0.0;
  let jj = 0.0;
  const stride = state.sections.stride;
  for (let at = 0, p = 0; at < SHAPE_SIZE * state.sections.count; at += SHAPE_SIZE, p += stride) {
    const m = p * stride;
    const n = m + stride;
    const k00 = tangent[m];
    const k01 = tangent[m + 1];
    const k11 = tangent[n + 1];
    const scale = 1 / (k00 * k11 - k01 * k01);
    const f00 = k11 * scale;
    const f01 = -k01 * scale;
    const f11 = k00 * scale;
    const softening = abs(f00 * initialTangent[m]) + abs(f11 * initialTangent[n + 1]);
    if (!(softening * FLAT < 1)) return false;
    flexibility[m] = f00;
    flexibility[m + 1] = flexibility[n] = f01;
    flexibility[n + 1] = f11;

    const i = shapes[at + 1];
    const j = shapes[at + 2];
    const weight = shapes[at + 3];
    const r0 = axial + spanForce[p] - force[p];
    const r1 = i * momentI + j * momentJ + spanForce[p + 1] - force[p + 1];
    const step0 = f00 * r0 + f01 * r1;
    const step1 = f01 * r0 + f11 * r1;
    const turn = weight * (deformation[p + 1] + step1);
    elongation += weight * (deformation[p] + step0);
    turnI += i * turn;
    turnJ += j * turn;
    energy += abs(weight * (r0 * step0 + r1 * step1));
    const weightI = weight * i;
    const weightJ = weight * j;
    nn += weight * f00;
    ni += weightI * f01;
    nj += weightJ * f01;
    ii += weightI * i * f11;
    ij += weightI * j * f11;
    jj += weightJ * j * f11;
  }
  if (state.sections.hasExtras) {
    const extra = state.sections.extraMatrix;
    nn += extra[0];
    ii += extra[4];
    ij += extra[5];
    jj += extra[8];
  }

  const cofactor0 = ii * jj - ij * ij;
  const cofactor1 = nj * ij - ni * jj;
  const cofactor2 = ni * ij - nj * ii;
  const determinant = nn * cofactor0 + ni * cofactor1 + nj * cofactor2;
  if (!(abs(determinant) > SAFE_SHARE * abs(nn * ii * jj))) return false;
  const scale = 1 / determinant;
  stiffness[0] = cofactor0 * scale;
  stiffness[1] = stiffness[3] = cofactor1 * scale;
  stiffness[2] = stiffness[6] = cofactor2 * scale;
  stiffness[4] = (nn * jj - nj * nj) * scale;
  stiffness[5] = stiffness[7] = (ni * nj - nn * ij) * scale;
  stiffness[8] = (nn * ii - ni * ni) * scale;
  gap[0] = target[0] - elongation;
  gap[1] = target[1] - turnI;
  gap[2] = target[2] - turnJ;
  if (state.sections.hasExtras) energy += correctExtras(state, false);
  state.energies[UNBALANCE] = energy;
  closeGapPlane(state);
  return state.energies[UNBALANCE] < Infinity;
}

export function closeGapPlane(state: Compatibility): void {
  const k = state.stiffness;
  const gap = state.gap;
  const force = state.force;
  const g0 = gap[0];
  const g1 = gap[1];
  const g2 = gap[2];
  const change0 = k[0] * g0 + k[1] * g1 + k[2] * g2;
  const change1 = k[1] * g0 + k[4] * g1 + k[5] * g2;
  const change2 = k[2] * g0 + k[5] * g1 + k[8] * g2;
  force[0] += change0;
  force[1] += change1;
  force[2] += change2;
  const work = abs(change0 * g0 + change1 * g1 + change2 * g2);
  state.energies[UNBALANCE] = max(state.energies[UNBALANCE], work);
}
