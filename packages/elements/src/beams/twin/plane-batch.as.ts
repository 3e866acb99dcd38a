// Batches of beams in the plane. Their kinematics are inlined, and so is an elastic member: the
// calls between those cost more than their arithmetic.
import { Entry } from '@ductile/core/src/contracts/twin-batch.as';
import { DONE, Doubles } from '@ductile/core/src/memory/doubles.as';
import { PlaneKinematics } from '@ductile/transforms/src/plane/plane-kinematics.as';
import { Beam } from './beam.as';
import { ElasticMember } from './members.as';

class PlaneBatch {
  @inline static update(entry: Entry, end: Entry, moved: Doubles, elastic: bool): i32 {
    let declined = 0;
    for (; entry != end; entry = entry.next) {
      const beam = changetype<Beam>(entry.twin);
      const kinematics = changetype<PlaneKinematics>(beam.kinematics);
      const slots = entry.slots;
      const dx = moved[slots[3]] - moved[slots[0]];
      const dy = moved[slots[4]] - moved[slots[1]];
      kinematics.move(dx, dy, moved[slots[2]], moved[slots[5]]);
      const result = elastic
        ? changetype<ElasticMember>(beam.member).respond(false)
        : call_indirect<i32>(beam.member.updateRoutine, beam.member);
      if (result == DONE) kinematics.writeForces(beam.basicForce, beam.reactions, beam.force);
      else declined |= entry.note(result);
    }
    return declined;
  }

  @inline static stiffness(entry: Entry, end: Entry, elastic: bool): void {
    for (; entry != end; entry = entry.next) {
      if (!entry.tangent.exists) continue;
      const beam = changetype<Beam>(entry.twin);
      const basic = elastic
        ? changetype<ElasticMember>(beam.member).matrix
        : call_indirect<Doubles>(beam.member.stiffnessRoutine, beam.member);
      const kinematics = changetype<PlaneKinematics>(beam.kinematics);
      kinematics.writeStiffness(basic, beam.basicForce, entry.tangent);
    }
  }
}

export function updatePlaneBeamInBatch(entry: Entry, end: Entry, moved: Doubles): i32 {
  return PlaneBatch.update(entry, end, moved, false);
}

export function stiffnessPlaneBeamInBatch(entry: Entry, end: Entry): void {
  PlaneBatch.stiffness(entry, end, false);
}

export function updateElasticPlaneBeamInBatch(entry: Entry, end: Entry, moved: Doubles): i32 {
  return PlaneBatch.update(entry, end, moved, true);
}

export function commitElasticPlaneBeamInBatch(_entry: Entry, _end: Entry): i32 {
  return DONE;
}

export function stiffnessElasticPlaneBeamInBatch(entry: Entry, end: Entry): void {
  PlaneBatch.stiffness(entry, end, true);
}
