import { embeddedKernel } from '@ductile/core';
import type { Numbering } from '../constraints/numbering.js';
import type { Motion } from '../structure/motion.js';
import { base64 } from './mover.kernel.generated.js';
import type { Weights } from './tangent.js';
import type { Resident, Workspace } from './workspace.js';

const kernel = /* @__PURE__ */ embeddedKernel(base64);

/** Fewer equations do not repay setting the kernel up. */
const FEWEST_EQUATIONS = 40;

interface MoverKernel {
  move(layout: number, displacement: number, velocity: number, acceleration: number): void;
  tieDisplacements(layout: number): void;
}

export type ResidentMotion = Readonly<Record<keyof Motion, Resident>>;

/** The trial motion, where kernels can reach it, and the loops that move it. */
export class Mover {
  readonly trial: ResidentMotion;
  private readonly numbering: Numbering;
  private readonly twin: MoverKernel | undefined;
  private readonly layout: number = 0;
  /** With room for the load factor at the end of a solver's vector. */
  private readonly change: Resident;

  constructor(numbering: Numbering, workspace: Workspace) {
    const { size, slots, equations, copies, tiedSlots, starts, sources, factors } = numbering;
    const vector = (): Resident => workspace.allocate(equations.length);
    this.trial = { displacement: vector(), velocity: vector(), acceleration: vector() };
    this.numbering = numbering;
    this.twin = size < FEWEST_EQUATIONS ? undefined : workspace.memory.instantiate(kernel);
    this.change = workspace.allocate(this.twin === undefined ? 0 : size + 1);
    if (this.twin === undefined) return;
    const at = (values: Int32Array): number => workspace.integersOf(values).byteOffset;
    const ties = [copies, tiedSlots.length, at(tiedSlots), at(starts), at(sources)];
    const { displacement, velocity, acceleration } = this.trial;
    const arrays = [workspace.copyOf(factors), this.change, displacement, velocity, acceleration];
    const fields = [size, at(slots), ...ties, ...arrays.map(({ byteOffset }) => byteOffset)];
    this.layout = workspace.integersOf(fields).byteOffset;
  }

  /** Adds a change of the unknowns to the displacements of the equations, and to all the rates. */
  move(change: Float64Array, weights: Weights): void {
    const { twin, numbering, trial } = this;
    if (twin !== undefined) {
      const { length } = this.change;
      this.change.set(change.length > length ? change.subarray(0, length) : change);
      return twin.move(this.layout, weights.displacement, weights.velocity, weights.acceleration);
    }
    this.add(trial.displacement, change, weights.displacement);
    if (weights.velocity === 0 && weights.acceleration === 0) return;
    this.add(trial.velocity, change, weights.velocity);
    this.add(trial.acceleration, change, weights.acceleration);
    numbering.tie(trial.velocity);
    numbering.tie(trial.acceleration);
  }

  tieDisplacements(): void {
    if (this.twin === undefined) this.numbering.tie(this.trial.displacement);
    else this.twin.tieDisplacements(this.layout);
    this.numbering.keepGaps(this.trial.displacement);
  }

  private add(values: Resident, change: Float64Array, weight: number): void {
    const { slots } = this.numbering;
    for (let i = 0; i < slots.length; i++) values[slots[i]] += weight * change[i];
  }
}
