import type { Memory, Routines } from '@ductile/core';
import type { Kinematics } from '@ductile/transforms';
import type { SpanLoad } from '../../loads/span-load.js';
import { fixedEndForces } from '../../loads/statics.js';
import type { BucklingTraits, DeepBending, Member } from '../member.js';
import { twinRecord } from '../twin/records.js';

/** The ends that carry no moment. */
export type Release = 'none' | 'i' | 'j' | 'both';

export interface StiffnessModifiers {
  readonly i: number;
  readonly j: number;
  readonly between: number;
}

export interface Bending {
  /** EI. */
  readonly rigidity: number;
  /** GA of the shear that goes with this bending; undefined for no shear deformation. */
  readonly shearRigidity: number | undefined;
  readonly release: Release;
  /** The end moments for unit end rotations over EI/L, where they are not a prismatic beam's. */
  readonly modifiers: StiffnessModifiers | undefined;
}

export interface Rigidities {
  readonly axial: number;
  readonly torsional: number;
  readonly gyration: number;
  readonly rotaryInertia: boolean;
  /** About z, and in space about y. */
  readonly bending: readonly Bending[];
}

function shearRatioOf({ rigidity, shearRigidity }: Bending, length: number): number {
  return shearRigidity === undefined ? 0 : (12 * rigidity) / (shearRigidity * length ** 2);
}

/** The end moments for unit end rotations, over EI/L: at I, between the ends, and at J. */
function stiffnessFactors(bending: Bending, length: number): number[] {
  const phi = shearRatioOf(bending, length);
  const near = (4 + phi) / (1 + phi);
  const propped = 12 / (4 + phi);
  return {
    none: [near, (2 - phi) / (1 + phi), near],
    i: [0, 0, propped],
    j: [propped, 0, 0],
    both: [0, 0, 0],
  }[bending.release];
}

/** A prismatic, linear member. Przemieniecki (1968), section 5.6. */
export class ElasticMember implements Member {
  readonly linear = true;
  readonly rateDependent = false;
  readonly force: Float64Array;
  readonly initialStiffness: Float64Array;
  readonly gyration: number;
  readonly deepBending: readonly DeepBending[] | undefined;
  /** The fixed-end forces. */
  readonly loading: Float64Array;
  private readonly deformation: Float64Array;
  private readonly length: number;
  private readonly rigidities: Rigidities;
  private readonly factors: readonly (readonly number[])[];

  constructor(rigidities: Rigidities, { deformation, length }: Kinematics, memory: Memory) {
    const size = deformation.length;
    this.deformation = deformation;
    this.length = length;
    this.rigidities = rigidities;
    this.gyration = rigidities.gyration;
    this.deepBending = rigidities.rotaryInertia
      ? rigidities.bending.map((bending) => ({
          shearRatio: shearRatioOf(bending, length),
          gyration: rigidities.axial > 0 ? bending.rigidity / rigidities.axial : 0,
        }))
      : undefined;
    this.force = memory.allocateTrial(size);
    this.loading = memory.allocate(size);
    this.factors = rigidities.bending.map((bending) => stiffnessFactors(bending, length));

    const stiffness = memory.allocate(size * size);
    stiffness[0] = rigidities.axial / length;
    if (size === 6) stiffness[35] = rigidities.torsional / length;
    rigidities.bending.forEach(({ rigidity, modifiers: own }, plane) => {
      const [atI, between, atJ] = own ? [own.i, own.between, own.j] : this.factors[plane];
      const scale = rigidity / length;
      const corner = (1 + 2 * plane) * (size + 1);
      stiffness[corner] = scale * atI;
      stiffness[corner + 1] = stiffness[corner + size] = scale * between;
      stiffness[corner + size + 1] = scale * atJ;
    });
    this.initialStiffness = stiffness;
  }

  /**
   * Shear adds nothing to the end rotations of a simple span, so those of a slender one serve.
   * Stiffness modifiers leave the fixed-end forces as they are.
   */
  effectOf(load: SpanLoad): readonly number[] {
    const forces = fixedEndForces(load, this.length);
    this.factors.forEach(([atI, between, atJ], plane) => {
      const i = 1 + 2 * plane;
      const turnI = forces[i] / 3 - forces[i + 1] / 6;
      const turnJ = forces[i + 1] / 3 - forces[i] / 6;
      forces[i] = atI * turnI + between * turnJ;
      forces[i + 1] = between * turnI + atJ * turnJ;
    });
    return forces;
  }

  /** The axis bends by its end moments, as a slender simple span does. */
  buckling(): BucklingTraits {
    const { axial, bending } = this.rigidities;
    const size = this.force.length;
    const slopes = new Float64Array(size * size);
    this.factors.forEach(([atI, between, atJ], plane) => {
      const corner = (1 + 2 * plane) * (size + 1);
      slopes.set([atI / 3 - between / 6, between / 3 - atJ / 6], corner);
      slopes.set([between / 3 - atI / 6, atJ / 3 - between / 6], corner + size);
    });
    const polar = bending.reduce((sum, { rigidity }) => sum + rigidity, 0);
    return { polarGyration: axial > 0 ? polar / axial : 0, slopes };
  }

  update(): void {
    const { force, loading, deformation: v, initialStiffness: k } = this;
    force[0] = loading[0] + k[0] * v[0];
    if (force.length === 3) {
      force[1] = loading[1] + k[4] * v[1] + k[5] * v[2];
      force[2] = loading[2] + k[7] * v[1] + k[8] * v[2];
      return;
    }
    force[1] = loading[1] + k[7] * v[1] + k[8] * v[2];
    force[2] = loading[2] + k[13] * v[1] + k[14] * v[2];
    force[3] = loading[3] + k[21] * v[3] + k[22] * v[4];
    force[4] = loading[4] + k[27] * v[3] + k[28] * v[4];
    force[5] = k[35] * v[5];
  }

  commit(): void {}

  stiffness(): Float64Array {
    return this.initialStiffness;
  }

  get twinIsElastic(): true {
    return true;
  }

  twin(routines: Routines): number {
    const { deformation, loading, force, initialStiffness } = this;
    const name = force.length === 3 ? 'ElasticPlane' : 'ElasticSpace';
    return twinRecord(routines, name, deformation, loading, force, initialStiffness);
  }

  response(): undefined {
    return undefined;
  }
}
