// The twin of condense.ts.
import { Doubles } from '@ductile/core/src/memory/doubles.as';
import { addExtraMatrix } from './extras.as';
import { Sections, SHAPE_SIZE } from './sections.as';

/** Each point has a symmetric matrix that starts with 2 x 2 terms, over axial and momentZ. */
export function condensePlane(sections: Sections, matrices: Doubles, out: Doubles): void {
  const shapes = sections.shapes;
  let nn = 0.0;
  let ni = 0.0;
  let nj = 0.0;
  let ii = 0.0;
  let ij = 0.0;
  let jj = 0.0;
  const stride = sections.stride;
  for (let at = 0; at < SHAPE_SIZE * sections.count; at += SHAPE_SIZE) {
    const direct = shapes[at];
    const i = shapes[at + 1];
    const j = shapes[at + 2];
    const weight = shapes[at + 3];
    const coupling = weight * direct * matrices[1];
    const bending = weight * matrices[stride + 1];
    nn += weight * direct * direct * matrices[0];
    ni += coupling * i;
    nj += coupling * j;
    ii += bending * i * i;
    ij += bending * i * j;
    jj += bending * j * j;
    matrices = matrices.from(stride * stride);
  }
  out[0] = nn;
  out[1] = out[3] = ni;
  out[2] = out[6] = nj;
  out[4] = ii;
  out[5] = out[7] = ij;
  out[8] = jj;
  if (sections.hasExtras) addExtraMatrix(sections, out, false);
}

/** Each point has one that starts with 4 x 4, over axial, momentZ, momentY and a lone torsion. */
export function condenseSpace(sections: Sections, matrices: Doubles, out: Doubles): void {
  const shapes = sections.shapes;
  let axial = 0.0;
  let torsion = 0.0;
  let axialZi = 0.0;
  let axialZj = 0.0;
  let axialYi = 0.0;
  let axialYj = 0.0;
  let zii = 0.0;
  let zij = 0.0;
  let zjj = 0.0;
  let yii = 0.0;
  let yij = 0.0;
  let yjj = 0.0;
  let crossii = 0.0;
  let crossij = 0.0;
  let crossjj = 0.0;
  const stride = sections.stride;
  for (let at = 0; at < SHAPE_SIZE * sections.count; at += SHAPE_SIZE) {
    const direct = shapes[at + 3] * shapes[at];
    const i = shapes[at + 1];
    const j = shapes[at + 2];
    const ii = shapes[at + 3] * i * i;
    const ij = shapes[at + 3] * i * j;
    const jj = shapes[at + 3] * j * j;
    const axialZ = direct * matrices[1];
    const axialY = direct * matrices[2];
    const z = matrices[stride + 1];
    const cross = matrices[stride + 2];
    const y = matrices[2 * stride + 2];
    axial += direct * shapes[at] * matrices[0];
    torsion += direct * shapes[at] * matrices[3 * stride + 3];
    axialZi += axialZ * i;
    axialZj += axialZ * j;
    axialYi += axialY * i;
    axialYj += axialY * j;
    zii += z * ii;
    zij += z * ij;
    zjj += z * jj;
    yii += y * ii;
    yij += y * ij;
    yjj += y * jj;
    crossii += cross * ii;
    crossij += cross * ij;
    crossjj += cross * jj;
    matrices = matrices.from(stride * stride);
  }
  // The coupling with torsion is never written, and stays zero.
  out[0] = axial;
  out[1] = out[6] = axialZi;
  out[2] = out[12] = axialZj;
  out[3] = out[18] = axialYi;
  out[4] = out[24] = axialYj;
  out[7] = zii;
  out[8] = out[13] = zij;
  out[14] = zjj;
  out[9] = out[19] = crossii;
  out[10] = out[25] = out[15] = out[20] = crossij;
  out[16] = out[26] = crossjj;
  out[21] = yii;
  out[22] = out[27] = yij;
  out[28] = yjj;
  out[35] = torsion;
  if (sections.hasExtras) addExtraMatrix(sections, out, true);
}
