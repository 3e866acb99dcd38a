// The routines of beams, and of their members.
import { DONE, Doubles } from '@ductile/core/src/memory/doubles.as';
import { ForceMember } from './force-member.as';
import { DisplacementMember, ElasticMember } from './members.as';

export {
  updateBeam,
  updateBeam as updatePlaneBeam,
  updateBeam as updateElasticPlaneBeam,
  commitBeam,
  commitBeam as commitPlaneBeam,
  commitBeam as commitElasticPlaneBeam,
  stiffnessBeam,
  stiffnessBeam as stiffnessPlaneBeam,
  stiffnessBeam as stiffnessElasticPlaneBeam,
} from './beam.as';
export {
  updatePlaneBeamInBatch,
  stiffnessPlaneBeamInBatch,
  updateElasticPlaneBeamInBatch,
  commitElasticPlaneBeamInBatch,
  stiffnessElasticPlaneBeamInBatch,
} from './plane-batch.as';

export function updateElasticPlane(member: ElasticMember): i32 {
  return member.respond(false);
}

export function updateDisplacementPlane(member: DisplacementMember): i32 {
  return member.respond(false);
}

export function stiffnessDisplacementPlane(member: DisplacementMember): Doubles {
  return member.tangent(false);
}

export function updateForcePlane(member: ForceMember): i32 {
  return member.respond(false);
}

export function commitForcePlane(member: ForceMember): i32 {
  return member.commit(false);
}

export function updateElasticSpace(member: ElasticMember): i32 {
  return member.respond(true);
}

export function updateDisplacementSpace(member: DisplacementMember): i32 {
  return member.respond(true);
}

export function stiffnessDisplacementSpace(member: DisplacementMember): Doubles {
  return member.tangent(true);
}

export function updateForceSpace(member: ForceMember): i32 {
  return member.respond(true);
}

export function commitForceSpace(member: ForceMember): i32 {
  return member.commit(true);
}

function commitElastic(_member: ElasticMember): i32 {
  return DONE;
}

function stiffnessElastic(member: ElasticMember): Doubles {
  return member.matrix;
}

function commitDisplacement(member: DisplacementMember): i32 {
  member.sections.commit();
  return DONE;
}

function stiffnessForce(member: ForceMember): Doubles {
  return member.stiffness;
}

export {
  commitElastic as commitElasticPlane,
  commitElastic as commitElasticSpace,
  stiffnessElastic as stiffnessElasticPlane,
  stiffnessElastic as stiffnessElasticSpace,
  commitDisplacement as commitDisplacementPlane,
  commitDisplacement as commitDisplacementSpace,
  stiffnessForce as stiffnessForcePlane,
  stiffnessForce as stiffnessForceSpace,
};
