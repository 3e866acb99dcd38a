import { InputError, type Dof, type FactoredLoad } from '@ductile/core';
import type { SeriesSpec } from '../series/series.js';
import { NO_VALUES, resizedTogether, type Motion } from '../structure/motion.js';
import { NO_LOADS, type PlacedElement } from '../structure/parts.js';
import { rigidMotion } from '../structure/rigid-motion.js';
import type { Structure } from '../structure/structure.js';
import { naming } from './naming.js';
import { Pattern, type LoadPattern } from './pattern.js';

/** What the patterns do to the nodes at one time, by slot. */
export interface NodalActions {
  force: Float64Array;
  groundAcceleration: Float64Array;
  shaking: boolean;
}

/** The slots that move with a unit motion of the ground, and how far. */
interface Influence {
  readonly slots: number[];
  readonly motions: number[];
}

const noActions = (): NodalActions => ({
  force: NO_VALUES,
  groundAcceleration: NO_VALUES,
  shaking: false,
});

function copyActions(from: NodalActions, to: NodalActions): void {
  to.force.set(from.force);
  if (from.shaking || to.shaking) to.groundAcceleration.set(from.groundAcceleration);
  to.shaking = from.shaking;
}

const sameLoads = (a: readonly FactoredLoad[], b: readonly FactoredLoad[]): boolean =>
  a.length === b.length &&
  a.every((one, i) => one.load === b[i].load && one.factor === b[i].factor);

/** The load patterns of a model, and what they apply in the trial and the converged state. */
export class Loading {
  patterns: readonly Pattern[] = [];
  readonly trial = noActions();
  readonly committed = noActions();
  /** The elements whose loads have changed since they were last updated. */
  readonly reloaded: PlacedElement[] = [];

  private readonly structure: Structure;
  private readonly influences = new Map<Dof, Influence>();
  /** Every element that has had a load. */
  private readonly loaded = new Set<PlacedElement>();
  private elementLoadsStale = false;
  private elementLoadsMoved = false;
  /** The patterns have acted on the trial state; a state that is merely set does not count. */
  private acting = false;

  constructor(structure: Structure) {
    this.structure = structure;
  }

  add(series: SeriesSpec, scale: number): Pattern {
    const changed = (): void => void (this.elementLoadsStale = true);
    const pattern = new Pattern(this.structure, series, scale, changed);
    this.patterns = [...this.patterns, pattern];
    return pattern;
  }

  remove(handle: LoadPattern): void {
    const pattern = this.patterns.find((candidate) => candidate === handle);
    if (pattern === undefined) throw new InputError('that load pattern is not in this model');
    this.patterns = this.patterns.filter((other) => other !== pattern);
    pattern.removed = true;
    this.elementLoadsStale ||= pattern.elementLoads.length > 0;
    if (pattern.prescribed.size + pattern.imposed.size > 0) this.structure.changed();
  }

  /** The slots whose displacement some pattern sets. */
  movedSlots(): number[] {
    const slots = this.patterns.flatMap((one) => [...one.prescribed.keys(), ...one.imposed.keys()]);
    return slots.filter((slot) => this.structure.owners[slot] !== undefined);
  }

  /** A change of time changes more than the forces on the nodes. */
  get reachesElements(): boolean {
    return this.patterns.some(
      (one) => !one.held && one.elementLoads.length + one.prescribed.size + one.imposed.size > 0,
    );
  }

  fitVectors(): void {
    const length = this.structure.owners.length;
    if (this.trial.force.length === length) return;
    this.influences.clear();
    for (const actions of [this.trial, this.committed]) {
      const { force, groundAcceleration } = actions;
      [actions.force, actions.groundAcceleration] = resizedTogether(
        [force, groundAcceleration],
        length,
      );
    }
  }

  /** Sets the trial actions on nodes and elements. */
  apply(time: number): void {
    const { trial } = this;
    const { force, groundAcceleration } = trial;
    this.acting = true;
    force.fill(0);
    if (trial.shaking) groundAcceleration.fill(0);
    trial.shaking = false;
    for (const pattern of this.patterns) {
      const { loadSlots, loadValues } = pattern;
      const factor = pattern.factorAt(time);
      this.elementLoadsStale ||= factor !== pattern.trialFactor && pattern.elementLoads.length > 0;
      pattern.trialFactor = factor;
      for (let i = 0; i < loadSlots.length; i++) force[loadSlots[i]] += factor * loadValues[i];
      for (const direction of pattern.shaken) {
        const { slots, motions } = this.influence(direction);
        for (let i = 0; i < slots.length; i++) groundAcceleration[slots[i]] += factor * motions[i];
        trial.shaking = true;
      }
    }
    if (this.elementLoadsStale) this.loadElements();
  }

  /** Adds, after `apply`, the motion that the patterns give the supports. */
  addSupportMotion(time: number, { displacement, velocity, acceleration }: Motion): void {
    for (const pattern of this.patterns) {
      for (const [slot, value] of pattern.prescribed)
        displacement[slot] += pattern.trialFactor * value;
      for (const [slot, history] of pattern.imposed) {
        const factor = pattern.scale * history.factor;
        displacement[slot] += factor * history.displacement.at(time);
        velocity[slot] += factor * history.velocity.at(time);
        acceleration[slot] += factor * history.acceleration.at(time);
      }
    }
  }

  commit(): void {
    copyActions(this.trial, this.committed);
    for (const pattern of this.patterns) {
      pattern.factor = pattern.trialFactor;
      pattern.applied ||= this.acting;
    }
    this.acting = false;
    if (this.elementLoadsMoved)
      for (const placed of this.loaded) placed.committedLoads = placed.loads;
    this.elementLoadsMoved = false;
  }

  revert(): void {
    copyActions(this.committed, this.trial);
    this.acting = false;
    for (const pattern of this.patterns) pattern.trialFactor = pattern.factor;
    for (const placed of this.loaded) {
      if (placed.loads !== placed.committedLoads) placed.element.setLoads?.(placed.committedLoads);
      placed.loads = placed.committedLoads;
    }
    this.reloaded.length = 0;
    this.elementLoadsStale = this.loaded.size > 0 || this.elementLoadsStale;
    this.elementLoadsMoved = false;
  }

  /** Takes every load off. Held patterns come back in full with the next step. */
  reset(): void {
    this.committed.force.fill(0);
    this.committed.groundAcceleration.fill(0);
    for (const pattern of this.patterns.filter(({ held }) => !held)) {
      pattern.factor = 0;
      pattern.applied = false;
    }
    for (const placed of this.loaded) placed.committedLoads = NO_LOADS;
    this.revert();
  }

  /** Takes up a saved state, whose factors and nodal actions are in place, with its element loads. */
  resume(loads: ReadonlyMap<PlacedElement, readonly FactoredLoad[]>): void {
    this.committed.shaking = this.committed.groundAcceleration.some((value) => value !== 0);
    for (const placed of loads.keys()) this.loaded.add(placed);
    for (const placed of this.loaded) placed.committedLoads = loads.get(placed) ?? NO_LOADS;
    this.revert();
  }

  private influence(direction: Dof): Influence {
    let influence = this.influences.get(direction);
    if (influence !== undefined) return influence;
    influence = { slots: [], motions: [] };
    for (const { handle, firstSlot } of this.structure.nodes.values()) {
      for (let i = 0; i < handle.dofs.length; i++) {
        const motion = rigidMotion(direction, handle.dofs[i], handle.coordinates);
        if (motion === 0) continue;
        influence.slots.push(firstSlot + i);
        influence.motions.push(motion);
      }
    }
    this.influences.set(direction, influence);
    return influence;
  }

  private loadElements(): void {
    const wanted = new Map<PlacedElement, FactoredLoad[]>();
    for (const { elementLoads, trialFactor: factor } of this.patterns) {
      for (const { placed, load } of elementLoads) {
        const loads = wanted.get(placed) ?? [];
        loads.push({ load, factor });
        wanted.set(placed, loads);
        this.loaded.add(placed);
      }
    }
    for (const placed of this.loaded) {
      const loads = wanted.get(placed) ?? NO_LOADS;
      if (sameLoads(loads, placed.loads)) continue;
      // Noted first, so that a revert undoes loads which the element refuses part of the way.
      placed.loads = loads;
      naming(placed.handle, () => placed.element.setLoads?.(loads));
      this.reloaded.push(placed);
      this.elementLoadsMoved = true;
    }
    this.elementLoadsStale = false;
  }
}
