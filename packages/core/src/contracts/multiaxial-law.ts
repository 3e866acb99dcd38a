import { defineKind } from '../declarations/component.js';
import { specOf } from '../declarations/parameter-types.js';
import type { Spec } from '../declarations/spec.js';
import { ROOM_TEMPERATURE, type ThermalTraits } from './heating.js';
import type { PointTwin } from './twin.js';

/** A plate fibre is in plane stress, and has the two transverse shears as well. */
export type StressState = 'solid' | 'planeStrain' | 'planeStress' | 'plateFibre';

/** The order of stresses and strains. A shear strain is the engineering one, twice the tensor's. */
export const stressComponents: Readonly<Record<StressState, readonly string[]>> = {
  solid: ['xx', 'yy', 'zz', 'xy', 'yz', 'zx'],
  planeStrain: ['xx', 'yy', 'xy'],
  planeStress: ['xx', 'yy', 'xy'],
  plateFibre: ['xx', 'yy', 'xy', 'yz', 'zx'],
};

/** The inputs and outputs of a multiaxial law at one point. Tension is positive. */
export class MultiaxialPoint {
  readonly strain: Float64Array;
  /** The rate of strain. */
  readonly rate: Float64Array;
  /** The time since the last converged state. */
  timeStep = 0;
  /** In degrees Celsius. */
  temperature = ROOM_TEMPERATURE;

  readonly stress: Float64Array;
  /** The derivative of stress by strain, with a row for each stress. A law writes every entry. */
  readonly tangent: Float64Array;

  constructor(state: StressState) {
    const size = stressComponents[state].length;
    this.strain = new Float64Array(size);
    this.rate = new Float64Array(size);
    this.stress = new Float64Array(size);
    this.tangent = new Float64Array(size * size);
  }
}

/**
 * A multiaxial law with its parameters fixed. Like a `Law` it holds no state: a point's history is
 * `historySize` numbers in its owner's array, from index `at`. It is written for one stress state,
 * and `condensedLaw` takes it to those with fewer components.
 */
export interface MultiaxialLaw {
  readonly state: StressState;
  readonly historySize: number;
  /** Row by row. Do not write to it. */
  readonly initialTangent: Float64Array;
  /** Mass for each unit of volume. */
  readonly density: number;
  /** Stress is `initialTangent` times strain, always. */
  readonly linear?: boolean;
  /** Stress depends on the rate or the time step, so it can change while the strain stands still. */
  readonly rateDependent?: boolean;
  /** The tangent can be unsymmetric, as it is where the flow is not associated. */
  readonly unsymmetric?: boolean;
  /**
   * For a solid. Its routines take the addresses of the history, strain, stress, tangent and
   * constants. That of a linear law writes no tangent, and a commit cannot decline.
   */
  readonly pointTwin?: PointTwin;
  /** Present if it feels heat. */
  readonly thermal?: ThermalTraits;
  /** With it, stress is always this factor times `initialTangent` times the strain less the thermal one. */
  modulusFactor?(temperature: number): number;
  /** The same law with fewer components, if it has a quicker form than `condensedLaw` would make. */
  reducedTo?(state: StressState): MultiaxialLaw | undefined;
  /**
   * Its stress can change at a commit, as when a crack opens. `commit` then leaves the stress and
   * tangent of the new state in its `point`.
   */
  readonly revisesAtCommit?: boolean;
  /** Writes the history of the virgin material over zeros. */
  start?(history: Float64Array, at: number): void;
  /**
   * Sets the outputs of `point` from its inputs and the committed history, which stays as it is.
   * Throws a `StateError` if it finds no stress.
   */
  respond(history: Float64Array, at: number, point: MultiaxialPoint): void;
  /** Writes the history, given the converged inputs. It may overwrite the outputs of `point`. */
  commit?(history: Float64Array, at: number, point: MultiaxialPoint): void;
  /** A result beyond stress, strain and tangent; undefined if it has none so named. */
  report?(name: string, history: Float64Array, at: number): readonly number[] | undefined;
}

export type MultiaxialMaterialSpec = Spec<'multiaxialMaterial', MultiaxialLaw>;

/** A parameter that is a multiaxial material. */
export const multiaxialMaterialParameter = specOf<MultiaxialMaterialSpec>('multiaxialMaterial');

export const defineMultiaxialLaw = defineKind<'multiaxialMaterial', MultiaxialLaw>(
  'multiaxialMaterial',
);

/** The `respond` of a linear law. */
export function linearResponse(stiffness: Float64Array): MultiaxialLaw['respond'] {
  return (_history, _at, { strain, stress, tangent }) => {
    const size = strain.length;
    for (let i = 0; i < size; i++) {
      let sum = 0;
      for (let j = 0; j < size; j++) sum += stiffness[i * size + j] * strain[j];
      stress[i] = sum;
    }
    tangent.set(stiffness);
  };
}
