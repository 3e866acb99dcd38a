import { frameDofs, InputError, isHeating, isSpec, mechanicsOf, UsageError } from '@ductile/core';
import type { Dof, ElementHandle, ElementLoad, ElementLoadSpec, NodeHandle } from '@ductile/core';
import type { Series, SeriesSpec } from '../series/series.js';
import { describeDof, describeElement } from '../structure/parts.js';
import type { DofValues, PlacedElement } from '../structure/parts.js';
import type { Structure } from '../structure/structure.js';
import { naming } from './naming.js';
import { supportHistory, type SupportHistory, type SupportMotion } from './support-motion.js';

/** Forces on a node in global axes, or a load on an element. */
export type Load =
  | { readonly node: NodeHandle; readonly force: DofValues }
  | { readonly element: ElementHandle; readonly load: ElementLoadSpec };

/** Actions that rise and fall together, by the factor of one time series. */
export interface LoadPattern {
  /** The factor in the last converged step; zero before the first. */
  readonly factor: number;
  readonly held: boolean;
  /** A step has converged with it since the model was built or reset. */
  readonly applied: boolean;
  /** The directions in which it shakes the ground. */
  readonly shaken: readonly Dof[];
  readonly series: SeriesSpec;
  /** The constant factor on the series. */
  readonly scale: number;
  /** Its loads at a factor of one, on the nodes and elements that are still in the model. */
  loadsOnNodes(): { node: NodeHandle; dof: Dof; value: number }[];
  loadsOnElements(): { element: ElementHandle; load: ElementLoad }[];
  add(load: Load): void;
  /** Replaces its loads on one dof, from the next step. */
  setForce(node: NodeHandle, dof: Dof, value: number): void;
  /** The total displacement of a dof is `value` times the factor. It then has a reaction. */
  prescribe(node: NodeHandle, dof: Dof, value: number): void;
  /** Ends a prescribed displacement or imposed motion. False if the pattern has none there. */
  release(node: NodeHandle, dof: Dof): boolean;
  /**
   * The ground accelerates by the factor, along an axis or about one through the origin.
   * Motions are then relative to the ground.
   */
  shake(direction: Dof): void;
  /** The dof follows its own series, times the pattern's constant scale. Motions are then total. */
  imposeMotion(node: NodeHandle, dof: Dof, motion: SupportMotion): void;
  /** Keeps the present factor from now on. */
  hold(): void;
}

export class Pattern implements LoadPattern {
  factor = 0;
  trialFactor = 0;
  held = false;
  removed = false;
  applied = false;
  readonly series: SeriesSpec;
  readonly scale: number;
  readonly loadSlots: number[] = [];
  readonly loadValues: number[] = [];
  readonly elementLoads: {
    readonly placed: PlacedElement;
    readonly load: ElementLoad;
    readonly spec: ElementLoadSpec;
  }[] = [];
  readonly prescribed = new Map<number, number>();
  readonly imposed = new Map<number, SupportHistory>();
  readonly shaken: Dof[] = [];

  private readonly structure: Structure;
  private readonly history: Series;
  private readonly elementLoadsChanged: () => void;

  constructor(
    structure: Structure,
    series: SeriesSpec,
    scale: number,
    elementLoadsChanged: () => void,
  ) {
    this.structure = structure;
    this.series = series;
    this.history = mechanicsOf(series);
    this.scale = scale;
    this.elementLoadsChanged = elementLoadsChanged;
  }

  factorAt(time: number): number {
    return this.held ? this.factor : this.scale * this.history.at(time);
  }

  loadsOnNodes(): { node: NodeHandle; dof: Dof; value: number }[] {
    return this.loadSlots.flatMap((slot, i) => {
      const { node, dof } = this.structure.locate(slot);
      return node && dof ? [{ node, dof, value: this.loadValues[i] }] : [];
    });
  }

  loadsOnElements(): { element: ElementHandle; load: ElementLoad }[] {
    return this.elementLoads
      .map(({ placed, load }) => ({ element: placed.handle, load }))
      .filter(({ element }) => this.structure.elements.has(element));
  }

  add(load: Load): void {
    this.checkPresent();
    const fields = Object.keys(load ?? {});
    const has = (name: string): boolean => fields.includes(name);
    if (
      fields.length !== 2 ||
      !((has('node') && has('force')) || (has('element') && has('load')))
    ) {
      throw new InputError('a load is { node, force: { x: ... } } or { element, load }');
    }
    if ('element' in load) return this.addElementLoad(load.element, load.load);
    for (const [slot, value] of this.structure.slotValues(load.node, load.force, 'load')) {
      if (value === 0) continue;
      this.loadSlots.push(slot);
      this.loadValues.push(value);
    }
  }

  setForce(node: NodeHandle, dof: Dof, value: number): void {
    this.checkPresent();
    const [[slot]] = this.structure.slotValues(node, { [dof]: value }, 'load');
    for (let i; (i = this.loadSlots.indexOf(slot)) >= 0;) {
      this.loadSlots.splice(i, 1);
      this.loadValues.splice(i, 1);
    }
    this.add({ node, force: { [dof]: value } });
  }

  prescribe(node: NodeHandle, dof: Dof, value: number): void {
    this.structure.slotValues(node, { [dof]: value }, 'displacement');
    this.prescribed.set(this.newSupport(node, dof), value);
  }

  imposeMotion(node: NodeHandle, dof: Dof, motion: SupportMotion): void {
    const history = supportHistory(motion);
    this.imposed.set(this.newSupport(node, dof), history);
  }

  release(node: NodeHandle, dof: Dof): boolean {
    const slot = this.structure.slot(node, dof);
    this.structure.changed();
    return this.prescribed.delete(slot) || this.imposed.delete(slot);
  }

  shake(direction: Dof): void {
    this.checkPresent();
    const directions = frameDofs[this.structure.dimensions];
    if (!directions.includes(direction)) {
      throw new InputError(`the ground can move in ${directions.join(', ')}, not in ${direction}`);
    }
    this.shaken.push(direction);
  }

  hold(): void {
    const acts = this.loadSlots.length + this.elementLoads.length + this.shaken.length > 0;
    if (acts && !this.applied && !this.held) {
      this.structure.notify({
        topic: 'held-before-applied',
        message:
          'a load pattern is held before any step has applied it, so its loads stay at zero; analyse first, or define the pattern afterwards',
      });
    }
    this.held = true;
  }

  private addElementLoad(element: ElementHandle, spec: ElementLoadSpec): void {
    const placed = this.structure.element(element);
    if (!isSpec(spec, 'elementLoad')) {
      throw new InputError('must be given an element load', describeElement(element));
    }
    const load = mechanicsOf(spec);
    if (!naming(element, () => placed.element.carries?.(load))) {
      const message = isHeating(load)
        ? 'cannot feel heat: use a beam, truss or shell of thermal materials'
        : `cannot carry the load ${spec.type}`;
      throw new InputError(message, describeElement(element));
    }
    this.elementLoads.push({ placed, load, spec });
    this.elementLoadsChanged();
  }

  private newSupport(node: NodeHandle, dof: Dof): number {
    this.checkPresent();
    const slot = this.structure.slot(node, dof);
    if (this.prescribed.has(slot) || this.imposed.has(slot)) {
      throw new InputError(`${describeDof(node, dof)} already has a displacement in this pattern`);
    }
    this.structure.changed();
    return slot;
  }

  private checkPresent(): void {
    if (this.removed) throw new UsageError('this load pattern has been removed from its model');
  }
}
