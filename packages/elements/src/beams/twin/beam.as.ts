// The twin of `Beam`.
import { DECLINED, DONE, Doubles } from '@ductile/core/src/memory/doubles.as';
import { Methods } from './members.as';

/** The start of the record that `Kinematics.twin` gives. */
@unmanaged
class Kinematics {
  update: u32;
  endForces: u32;
  stiffness: u32;
  commit: u32;
}

@unmanaged
export class Beam extends Methods {
  kinematics: Kinematics;
  member: Methods;
  basicForce: Doubles;
  reactions: Doubles;
  force: Doubles;
}

export function updateBeam(beam: Beam, displacement: Doubles): i32 {
  const kinematics = beam.kinematics;
  call_indirect<void>(kinematics.update, kinematics, displacement);
  if (call_indirect<i32>(beam.member.updateRoutine, beam.member) != DONE) return DECLINED;
  call_indirect<void>(
    kinematics.endForces,
    kinematics,
    beam.basicForce,
    beam.reactions,
    beam.force,
  );
  return DONE;
}

export function commitBeam(beam: Beam): i32 {
  if (call_indirect<i32>(beam.member.commitRoutine, beam.member) != DONE) return DECLINED;
  if (beam.kinematics.commit != 0) call_indirect<void>(beam.kinematics.commit, beam.kinematics);
  return DONE;
}

export function stiffnessBeam(beam: Beam, out: Doubles): void {
  const basic = call_indirect<Doubles>(beam.member.stiffnessRoutine, beam.member);
  call_indirect<void>(beam.kinematics.stiffness, beam.kinematics, basic, beam.basicForce, out);
}
