// The twins of `ElasticMember` and `DisplacementMember`.
import { DONE, Doubles } from '@ductile/core/src/memory/doubles.as';
import { condensePlane, condenseSpace } from './condense.as';
import { gatherExtras, spreadExtras } from './extras.as';
import { basicSize, copy, Sections, SHAPE_SIZE } from './sections.as';

/** The routines with which the record of a beam or of a member starts. */
@unmanaged
export class Methods {
  updateRoutine: u32;
  commitRoutine: u32;
  stiffnessRoutine: u32;
}

@unmanaged
export class ElasticMember extends Methods {
  deformation: Doubles;
  loading: Doubles;
  force: Doubles;
  matrix: Doubles;

  @inline respond(space: bool): i32 {
    const v = this.deformation;
    const k = this.matrix;
    const loading = this.loading;
    const force = this.force;
    const size = basicSize(space);
    force[0] = loading[0] + k[0] * v[0];
    force[1] = loading[1] + k[size + 1] * v[1] + k[size + 2] * v[2];
    force[2] = loading[2] + k[2 * size + 1] * v[1] + k[2 * size + 2] * v[2];
    if (!space) return DONE;
    force[3] = loading[3] + k[21] * v[3] + k[22] * v[4];
    force[4] = loading[4] + k[27] * v[3] + k[28] * v[4];
    force[5] = k[35] * v[5];
    return DONE;
  }
}

@unmanaged
export class DisplacementMember extends Methods {
  sections: Sections;
  deformation: Doubles;
  reached: Doubles;
  resisting: Doubles;
  loading: Doubles;
  force: Doubles;
  matrix: Doubles;

  @inline respond(space: bool): i32 {
    const size = basicSize(space);
    let stale = false;
    for (let i = 0; i < size && !stale; i++) stale = this.reached[i] != this.deformation[i];
    if (stale) {
      this.spread(space);
      if (this.sections.hasExtras) spreadExtras(this.sections, this.deformation, space);
      this.sections.respond(space);
      this.gather(space);
      if (this.sections.hasExtras) gatherExtras(this.sections, this.resisting, space);
      copy(this.deformation, this.reached, size);
    }
    for (let i = 0; i < size; i++) this.force[i] = this.resisting[i] + this.loading[i];
    return DONE;
  }

  @inline tangent(space: bool): Doubles {
    if (space) condenseSpace(this.sections, this.sections.tangent, this.matrix);
    else condensePlane(this.sections, this.sections.tangent, this.matrix);
    return this.matrix;
  }

  @inline private spread(space: bool): void {
    const sections = this.sections;
    const v = this.deformation;
    for (let point = 0; point < sections.count; point++) {
      const shape = sections.shapes.from(SHAPE_SIZE * point);
      const deformation = sections.deformation.from(sections.stride * point);
      deformation[0] = shape[0] * v[0];
      deformation[1] = shape[1] * v[1] + shape[2] * v[2];
      if (!space) continue;
      deformation[2] = shape[1] * v[3] + shape[2] * v[4];
      deformation[3] = shape[0] * v[5];
    }
  }

  @inline private gather(space: bool): void {
    const sections = this.sections;
    let axial = 0.0;
    let momentZI = 0.0;
    let momentZJ = 0.0;
    let momentYI = 0.0;
    let momentYJ = 0.0;
    let torque = 0.0;
    for (let point = 0; point < sections.count; point++) {
      const shape = sections.shapes.from(SHAPE_SIZE * point);
      const force = sections.force.from(sections.stride * point);
      const weight = shape[3];
      const i = weight * shape[1];
      const j = weight * shape[2];
      axial += weight * force[0];
      momentZI += i * force[1];
      momentZJ += j * force[1];
      if (!space) continue;
      momentYI += i * force[2];
      momentYJ += j * force[2];
      torque += weight * force[3];
    }
    const q = this.resisting;
    q[0] = sections.shapes[0] * axial;
    q[1] = momentZI;
    q[2] = momentZJ;
    if (!space) return;
    q[3] = momentYI;
    q[4] = momentYJ;
    q[5] = sections.shapes[0] * torque;
  }
}
