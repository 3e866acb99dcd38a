import { InputError } from '@ductile/core';
import type { Dof, Element, ElementNode, NodeHandle } from '@ductile/core';

/** The seventh dof of a node in space: the rate of twist along the members that meet there. */
export const warpingDof: Dof = 'dof7';

/** The dofs of a node of beams that warp. */
export const warpingDofs: readonly Dof[] = ['x', 'y', 'z', 'rx', 'ry', 'rz', warpingDof];

/** Nodes that are closer than this share of their coordinates differ by round-off alone. */
const COINCIDENT = 1e-9;

/** Its nodes were defined at one place. */
export function hasNoSize([first, ...others]: readonly ElementNode[]): boolean {
  const roundOff = COINCIDENT * Math.hypot(...first.coordinates);
  return others.every(({ coordinates }) =>
    coordinates.every((value, axis) => Math.abs(value - first.coordinates[axis]) <= roundOff),
  );
}

/** A member that twists and leaves the rate of twist alone would drop its warping unnoticed. */
export function checkWarpingDof(
  element: Element,
  handles: readonly NodeHandle[],
  nodes: readonly ElementNode[],
): void {
  for (let i = 0; i < handles.length; i++) {
    const { label, dofs } = handles[i];
    const own = element.dofs[i];
    if (dofs === own || dofs.includes(warpingDof) === own.includes(warpingDof)) continue;
    if (own.includes(warpingDof)) {
      throw new InputError(
        `it is a seven-dof element, and node ${label} has ${dofs.length} dofs: expected nodes with the rate of twist, ${warpingDof} (-ndm 3 -ndf 7)`,
      );
    }
    if (!own.includes('rx') || element.spring || hasNoSize(nodes)) continue;
    throw new InputError(
      `it is a six-dof element, and node ${label} has seven dofs: expected elasticBeamColumnWarping or dispBeamColumnWarping, or else a six-dof node of its own that is tied to this one in dofs 1 to 6`,
    );
  }
}
