import type { FigureField, RecordField, Response, ResponseQuery, Routines } from '@ductile/core';
import type { Strips } from './strips.js';

/** The deformations of a wall between two rigid edges. Their forces are N, M and V. */
export const STRETCH = 0;
export const ROTATION = 1;
export const SLIP = 2;
export const BASIC = 3;

/**
 * A body's stiffness is its 3 x 3 basic block and then, for each internal dof, a column of three,
 * a row of three and a diagonal entry. Internal dofs do not touch each other.
 */
export const BLOCK_SIZE = 9;
export const BORDER_SIZE = 7;

/** A body for wall.kernel.as.ts: the routines that take it, and the address of its record. */
export interface BodyTwin {
  readonly routines: readonly [update: string, commit: string, tangent: string];
  readonly record: number;
}

/** What lies between the two edges. A strip at x has the strain (stretch + x rotation)/height. */
export interface WallBody {
  readonly strips: Strips;
  readonly height: number;
  readonly internalDofs: number;
  readonly unsymmetric: boolean;
  /** Trial arrays: the basic values, then those of the internal dofs. */
  readonly deformation: Float64Array;
  readonly force: Float64Array;
  respond(): void;
  /** True if it has changed `force`. */
  commit(): boolean;
  stiffness(out: Float64Array, initial: boolean): void;
  response(query: ResponseQuery): Response | undefined;
  /** Beyond the vertical and shear strains. */
  fields(): FigureField[];
  /** Undefined unless kernels can do all that its laws do. */
  twin(routines: Routines): BodyTwin | undefined;
}

/** The fields of `WallBody` in wall-body.as.ts. */
export function bodyFields(body: WallBody, routines: Routines): RecordField[] {
  const { strips, height, deformation, force } = body;
  const constants = [[height], strips.centres].map((values) => routines.constants(values));
  return [strips.count, ...constants, deformation, force];
}

/** What every wall answers to. */
export const WALL_RESPONSES = {
  basicDeformation: 'the stretch, the rotation of the top from the bottom, and the shear slip',
  basicForce: 'the axial force, the moment at the centre of rotation, and the shear',
  curvature: 'that rotation over the height',
  shearDeformation: 'the slip, positive when the top moves along local x',
  fibreStrain: 'the vertical strain of each strip',
};
