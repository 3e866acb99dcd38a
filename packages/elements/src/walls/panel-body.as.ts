// The twin of panel-body.ts, where the panels are in a row.
import { DONE, Doubles, Integers } from '@ductile/core/src/memory/doubles.as';
import { BASIC, BLOCK_SIZE, BORDER_SIZE, ROTATION, SLIP, STRETCH, WallBody } from './wall-body.as';

/** The routines with which the record of a row of panels starts. */
const RESPOND = 0;
const COMMIT = 1;

@unmanaged
export class PanelBody extends WallBody {
  areas: Doubles;
  widths: Doubles;
  strain: Doubles;
  stress: Doubles;
  tangent: Doubles;
  row: Integers;

  @inline get internalDofs(): i32 {
    return this.count;
  }

  @inline respond(): i32 {
    this.run(RESPOND);
    return DONE;
  }

  @inline commit(): i32 {
    this.run(COMMIT);
    return DONE;
  }

  @inline stiffness(out: Doubles): void {
    const height = this.height;
    for (let k = 0; k < BLOCK_SIZE; k++) out[k] = 0;
    for (let i = 0; i < this.count; i++) {
      const moduli = this.tangent.from(9 * i);
      const x = this.centres[i];
      const scale = this.areas[i] / height;
      const vertical = scale * moduli[4];
      const verticalByShear = scale * moduli[5];
      const shearByVertical = scale * moduli[7];
      out[0] += vertical;
      out[1] += vertical * x;
      out[2] += verticalByShear;
      out[4] += vertical * x * x;
      out[5] += verticalByShear * x;
      out[6] += shearByVertical;
      out[7] += shearByVertical * x;
      out[8] += scale * moduli[8];
      const thickness = this.areas[i] / this.widths[i];
      const border = out.from(BLOCK_SIZE + BORDER_SIZE * i);
      border[0] = thickness * moduli[3];
      border[1] = thickness * moduli[3] * x;
      border[2] = thickness * moduli[6];
      border[3] = thickness * moduli[1];
      border[4] = thickness * moduli[1] * x;
      border[5] = thickness * moduli[2];
      border[6] = (thickness * moduli[0] * height) / this.widths[i];
    }
    out[3] = out[1];
  }

  /** Strains the panels, calls a routine of their row, and sums their forces. */
  private run(routine: i32): void {
    const count = this.count;
    const height = this.height;
    const deformation = this.deformation;
    const centres = this.centres;
    const widths = this.widths;
    const shearStrain = deformation[SLIP] / height;
    for (let i = 0; i < count; i++) {
      const strain = this.strain.from(3 * i);
      strain[0] = deformation[BASIC + i] / widths[i];
      strain[1] = (deformation[STRETCH] + centres[i] * deformation[ROTATION]) / height;
      strain[2] = shearStrain;
    }
    call_indirect<void>(this.row[routine], this.row);
    const force = this.force;
    let axial = 0.0;
    let moment = 0.0;
    let shear = 0.0;
    for (let i = 0; i < count; i++) {
      const stress = this.stress.from(3 * i);
      const area = this.areas[i];
      axial += stress[1] * area;
      moment += stress[1] * area * centres[i];
      shear += stress[2] * area;
      force[BASIC + i] = (stress[0] * height * area) / widths[i];
    }
    force[STRETCH] = axial;
    force[ROTATION] = moment;
    force[SLIP] = shear;
  }
}
