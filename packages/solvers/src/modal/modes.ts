import {
  AnalysisError,
  decodeParameters,
  InputError,
  integer,
  orThrow,
  toggle,
} from '@ductile/core';
import type { Dof, Given, NodeHandle } from '@ductile/core';
import {
  lowestModes,
  type EigenOptions,
  type HeldStiffness,
  type SparseMatrix,
} from '@ductile/linalg';
import type { Model, System } from '@ductile/model';

/** A mode of vibration, as a value that later steps do not change. */
export interface Mode {
  /** The square of the angular frequency. If it is negative the structure is unstable, and the rest NaN. */
  readonly eigenvalue: number;
  readonly angularFrequency: number;
  /** In cycles for each unit of time. */
  readonly frequency: number;
  readonly period: number;
  /** Scaled to unit modal mass. */
  shape(node: NodeHandle, dof: Dof): number;
}

const parameters = {
  count: integer(1)('number of modes'),
  allowFewer: toggle('give all the modes there are, if there are fewer', { default: false }),
};

export type ModeOptions = Given<typeof parameters>;

/** Replaces a matrix by its symmetric part, and says so if that changes more than round-off. */
function symmetrise(matrix: SparseMatrix, system: System): void {
  const { pattern, values } = matrix;
  let changed = false;
  // Going up through the rows meets the mirror images in each row from its end backwards.
  const mirrors = pattern.rowStart.slice(1);
  for (let row = pattern.size - 1; row >= 0; row--) {
    for (let entry = pattern.rowStart[row]; pattern.columns[entry] < row; entry++) {
      const column = pattern.columns[entry];
      const mirror = --mirrors[column];
      if (values[entry] === values[mirror]) continue;
      const scale = values[matrix.offset(row, row)] * values[matrix.offset(column, column)];
      changed ||= (values[entry] - values[mirror]) ** 2 > 1e-12 * Math.abs(scale);
      values[entry] = values[mirror] = (values[entry] + values[mirror]) / 2;
    }
  }
  if (!changed) return;
  const message = 'the tangent is unsymmetric; the modes are those of its symmetric part';
  system.notify({ topic: 'unsymmetric-modes', message });
}

interface Problem {
  readonly stiffness: SparseMatrix | HeldStiffness;
  readonly mass: SparseMatrix;
  readonly options: EigenOptions | undefined;
}

function eigenproblemOf(system: System): Problem {
  const given = system.eigenproblem?.();
  const mass = given?.mass ?? system.massMatrix();
  if (given?.held !== undefined) return { stiffness: given.held, mass, options: given.options };
  const stiffness = given?.stiffness ?? system.stiffnessMatrix();
  if (!given?.symmetric) symmetrise(stiffness, system);
  return { stiffness, mass, options: given?.options };
}

function solve(
  { stiffness, mass, options }: Problem,
  count: number,
): ReturnType<typeof lowestModes> {
  try {
    return lowestModes(stiffness, mass, count, options);
  } catch (error) {
    if (!(error instanceof RangeError && error.message.includes('semi-definite'))) throw error;
    throw new InputError(
      'some motion has a negative mass; check the masses of the elements',
      'modes',
    );
  }
}

function diagonalOf(stiffness: Problem['stiffness']): Float64Array {
  const matrix = 'solver' in stiffness ? stiffness.solver : stiffness;
  const diagonal = new Float64Array(stiffness.pattern.size);
  for (let i = 0; i < diagonal.length; i++) diagonal[i] = matrix.values[matrix.offset(i, i)];
  return diagonal;
}

/** The energy of a shape's dofs, each moved alone. */
function energyApart(vector: Float64Array, diagonal: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < diagonal.length; i++) sum += Math.abs(diagonal[i]) * vector[i] * vector[i];
  return sum;
}

/** A rigid-body mode has the eigenvalue zero, and not whichever sign its round-off has. */
function withoutRoundOff(eigenvalue: number, vector: Float64Array, diagonal: Float64Array): number {
  const roundOff = 2 * Number.EPSILON * energyApart(vector, diagonal);
  return Math.abs(eigenvalue) <= roundOff ? 0 : eigenvalue;
}

function modeOf(system: System, eigenvalue: number, vector: Float64Array): Mode {
  let bySlot: Float64Array | undefined;
  const angularFrequency = Math.sqrt(eigenvalue);
  return Object.freeze({
    eigenvalue,
    angularFrequency,
    frequency: angularFrequency / (2 * Math.PI),
    period: (2 * Math.PI) / angularFrequency,
    shape: (node: NodeHandle, dof: Dof) =>
      (bySlot ??= system.expand(vector))[system.slotOf(node, dof)] ?? 0,
  });
}

/**
 * The lowest modes of the model's present tangent, geometric terms included.
 *
 * @example
 * const [first] = modes(model, { count: 3 });
 * console.log(first.period, first.shape(roof, 'x'));
 */
export function modes(model: Model, options: ModeOptions): Mode[] {
  const { count, allowFewer } = orThrow(decodeParameters(parameters, options), 'modes');
  const system = model.system();
  const problem = eigenproblemOf(system);
  const diagonal = diagonalOf(problem.stiffness);
  const found = solve(problem, count);
  if (found.ok) {
    return found.vectors.map((vector, i) =>
      modeOf(system, withoutRoundOff(found.values[i], vector, diagonal), vector),
    );
  }
  if (found.reason === 'singular') {
    const place = system.locate(found.equation);
    const message = `the structure is a mechanism: ${place.name} has neither stiffness nor mass`;
    throw new AnalysisError('mechanism', message, place);
  }
  if (found.reason === 'not-converged') {
    throw new AnalysisError('no-convergence', `the ${count} lowest modes were not found`);
  }
  if (allowFewer && found.available > 0) return modes(model, { count: found.available });
  throw new InputError(
    `${count} modes were asked for, but the free dofs with mass give only ${found.available}; ask for fewer, or add mass`,
  );
}
