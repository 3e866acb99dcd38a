// The twin of plane-kinematics.ts and chord.ts. The kernel of the beams inlines it too.
import { Doubles } from '@ductile/core/src/memory/doubles.as';
import { Methods } from '../kinematics-twin.as';

const FULL_TURN: f64 = 2 * Math.PI;

@unmanaged
class Chord {
  cosine: f64;
  sine: f64;
  perLength: f64;
  string: f64;
  sway: f64;
  drift: f64;
}

/** The angle of (reach, across). Most chords have turned little, and there the series is exact. */
function angleOf(across: f64, reach: f64): f64 {
  if (!(abs(across) < 0.1 * reach)) return Math.atan2(across, reach);
  const t = across / reach;
  const t2 = t * t;
  const t4 = t2 * t2;
  const low = -1.0 / 3 + t2 * (1.0 / 5) + t4 * (-1.0 / 7 + t2 * (1.0 / 9));
  const high = -1.0 / 11 + t2 * (1.0 / 13) + t4 * (-1.0 / 15);
  return t + t * t2 * (low + t4 * t4 * high);
}

/** The row of a translation of end I, and that of end J, which is its opposite. */
function writeTranslationRows(row: Doubles, x: f64, y: f64, turnI: f64, turnJ: f64): void {
  row[0] = row[21] = x;
  row[1] = row[22] = y;
  row[2] = -turnI;
  row[3] = row[18] = -x;
  row[4] = row[19] = -y;
  row[5] = -turnJ;
  row[20] = turnI;
  row[23] = turnJ;
}

function writeRotationRow(row: Doubles, x: f64, y: f64, turnI: f64, turnJ: f64): void {
  row[0] = -x;
  row[1] = -y;
  row[2] = turnI;
  row[3] = x;
  row[4] = y;
  row[5] = turnJ;
}

@unmanaged
export class PlaneKinematics extends Methods {
  linear: i32;
  corotational: i32;
  length: Doubles;
  unstrained: Chord;
  chord: Chord;
  deformation: Doubles;

  /** Takes the translation of end J less that of I, and the rotations of the two. */
  @inline move(dx: f64, dy: f64, turnI: f64, turnJ: f64): void {
    const chord = this.chord;
    const deformation = this.deformation;
    const c = this.unstrained.cosine;
    const s = this.unstrained.sine;
    const along = c * dx + s * dy;
    const across = c * dy - s * dx;
    let turn: f64;
    if (this.corotational) {
      const unstrained = this.length[0];
      const reach = unstrained + along;
      const length = sqrt(reach * reach + across * across);
      const perLength = 1 / length;
      chord.cosine = (c * reach - s * across) * perLength;
      chord.sine = (s * reach + c * across) * perLength;
      chord.perLength = perLength;
      deformation[0] = (along * (unstrained + reach) + across * across) / (length + unstrained);
      turn = angleOf(across, reach);
      const behind = (turnI + turnJ) / 2 - turn;
      if (abs(behind) > Math.PI) turn += FULL_TURN * floor(behind / FULL_TURN + 0.5);
    } else {
      deformation[0] = along;
      turn = across * this.unstrained.perLength;
      if (!this.linear) chord.drift = turn;
    }
    deformation[1] = turnI - turn;
    deformation[2] = turnJ - turn;
  }

  @inline writeForces(basic: Doubles, reactions: Doubles, out: Doubles): void {
    const chord = this.chord;
    const axial = basic[0];
    const shear = axial * chord.drift - (basic[1] + basic[2]) * chord.perLength;
    const x = chord.cosine * axial - chord.sine * shear;
    const y = chord.sine * axial + chord.cosine * shear;
    const c = this.unstrained.cosine;
    const s = this.unstrained.sine;
    out[0] = c * reactions[0] - s * reactions[1] - x;
    out[1] = s * reactions[0] + c * reactions[1] - y;
    out[2] = basic[1];
    out[3] = x - s * reactions[2];
    out[4] = y + c * reactions[2];
    out[5] = basic[2];
  }

  @inline writeStiffness(basic: Doubles, force: Doubles, out: Doubles): void {
    const c = this.chord.cosine;
    const s = this.chord.sine;
    const perLength = this.chord.perLength;
    const string = this.linear ? 0 : force[0] * perLength;
    const sway = this.corotational ? (force[1] + force[2]) * perLength * perLength : 0;
    const alongI = basic[1];
    const alongJ = basic[2];
    const acrossI = -(basic[4] + basic[5]) * perLength;
    const acrossJ = -(basic[5] + basic[8]) * perLength;
    const along = basic[0];
    const coupling = sway - (alongI + alongJ) * perLength;
    const across = string - (acrossI + acrossJ) * perLength;

    const xx = c * c * along - 2 * c * s * coupling + s * s * across;
    const xy = c * s * (along - across) + (c * c - s * s) * coupling;
    const yy = s * s * along + 2 * c * s * coupling + c * c * across;
    const xi = c * alongI - s * acrossI;
    const yi = s * alongI + c * acrossI;
    const xj = c * alongJ - s * acrossJ;
    const yj = s * alongJ + c * acrossJ;
    inline.always(writeTranslationRows(out, xx, xy, xi, xj));
    inline.always(writeTranslationRows(out.from(6), xy, yy, yi, yj));
    inline.always(writeRotationRow(out.from(12), xi, yi, basic[4], basic[5]));
    inline.always(writeRotationRow(out.from(30), xj, yj, basic[5], basic[8]));
  }
}
