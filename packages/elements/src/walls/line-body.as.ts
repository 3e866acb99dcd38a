// The twin of line-body.ts, where every fibre is in a row.
import { Row, RowPoint } from '@ductile/core/src/contracts/point-row.as';
import { DECLINED, DONE, Doubles, Integers } from '@ductile/core/src/memory/doubles.as';
import { MaterialPoint } from '../points/material-point.as';
import { ROTATION, SLIP, STRETCH, WallBody } from './wall-body.as';

@unmanaged
export class LineBody extends WallBody {
  areas: Doubles;
  stress: Doubles;
  tangent: Doubles;
  spring: MaterialPoint;
  rowCount: i32;
  rows: Integers;
  /** The address of each fibre's point in its row. */
  points: Integers;

  @inline get internalDofs(): i32 {
    return 0;
  }

  @inline respond(): i32 {
    if (this.spring.respond(-this.deformation[SLIP]) != DONE) return DECLINED;
    this.stretch();
    for (let r = 0; r < this.rowCount; r++) changetype<Row>(this.rows[r]).respond();
    const count = this.count;
    const points = this.points;
    const areas = this.areas;
    const centres = this.centres;
    const stress = this.stress;
    const tangent = this.tangent;
    let axial = 0.0;
    let moment = 0.0;
    for (let i = 0, j = count; i < count; i++, j++) {
      const concrete = changetype<RowPoint>(points[i]);
      const steel = changetype<RowPoint>(points[j]);
      const pull = concrete.stress * areas[i] + steel.stress * areas[j];
      stress[i] = concrete.stress;
      stress[j] = steel.stress;
      tangent[i] = concrete.tangent;
      tangent[j] = steel.tangent;
      axial += pull;
      moment += pull * centres[i];
    }
    this.force[STRETCH] = axial;
    this.force[ROTATION] = moment;
    this.force[SLIP] = -this.spring.stress;
    return DONE;
  }

  /** The spring goes first, since it alone may decline. */
  @inline commit(): i32 {
    if (this.spring.commit() != DONE) return DECLINED;
    this.stretch();
    const points = this.points;
    const stress = this.stress;
    for (let i = 0, end = 2 * this.count; i < end; i++)
      changetype<RowPoint>(points[i]).stress = stress[i];
    for (let r = 0; r < this.rowCount; r++) changetype<Row>(this.rows[r]).commit();
    return DONE;
  }

  @inline stiffness(out: Doubles): void {
    const count = this.count;
    const areas = this.areas;
    const centres = this.centres;
    const moduli = this.tangent;
    let axial = 0.0;
    let coupling = 0.0;
    let bending = 0.0;
    for (let i = 0, j = count; i < count; i++, j++) {
      const rigidity = moduli[i] * areas[i] + moduli[j] * areas[j];
      axial += rigidity;
      coupling += rigidity * centres[i];
      bending += rigidity * centres[i] * centres[i];
    }
    out[0] = axial / this.height;
    out[1] = out[3] = coupling / this.height;
    out[4] = bending / this.height;
    out[2] = out[5] = out[6] = out[7] = 0;
    out[8] = this.spring.tangent;
  }

  @inline private stretch(): void {
    const count = this.count;
    const points = this.points;
    const centres = this.centres;
    const strain = this.deformation[STRETCH] / this.height;
    const curvature = this.deformation[ROTATION] / this.height;
    for (let i = 0; i < count; i++) {
      const own = strain + centres[i] * curvature;
      changetype<RowPoint>(points[i]).strain = own;
      changetype<RowPoint>(points[count + i]).strain = own;
    }
  }
}
