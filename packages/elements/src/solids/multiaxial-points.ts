import { MultiaxialPoint, stressComponents } from '@ductile/core';
import type { ElementSite, MultiaxialLaw, Response } from '@ductile/core';
import { entryLabels, lookUp, numbered, reading } from '../points/readings.js';

/** The state of one multiaxial law at the integration points of an element, point after point. */
export class MultiaxialPoints {
  readonly law: MultiaxialLaw;
  /** The number of stresses at a point. */
  readonly size: number;
  readonly strain: Float64Array;
  /** Empty unless the law is rate dependent. */
  readonly rate: Float64Array;
  readonly stress: Float64Array;
  /** Empty if the law is linear. */
  readonly tangent: Float64Array;
  readonly history: Float64Array;
  private readonly count: number;
  private readonly point: MultiaxialPoint;
  private readonly conditions: ElementSite['conditions'];

  constructor(law: MultiaxialLaw, count: number, { memory, conditions }: ElementSite) {
    const size = stressComponents[law.state].length;
    this.law = law;
    this.size = size;
    this.count = count;
    this.conditions = conditions;
    this.point = memory.once(law, () => new MultiaxialPoint(law.state));
    this.history = memory.allocateHistory(count * law.historySize);
    this.strain = memory.allocateTrial(count * size);
    this.rate = memory.allocateTrial(law.rateDependent ? count * size : 0);
    this.stress = memory.allocateTrial(count * size);
    this.tangent = memory.allocateTrial(law.linear ? 0 : count * size * size);
    for (let p = 0; p < count; p++) law.start?.(this.history, p * law.historySize);
  }

  /** Finds the stress and tangent of a point from its strain and rate. */
  respond(p: number): void {
    const { law, point } = this;
    this.loadInputs(p);
    law.respond(this.history, p * law.historySize, point);
    this.keepResponse(p);
  }

  /** Unstrained points are all alike, so one responds for all. True if they are prestressed. */
  startAtRest(): boolean {
    this.respond(0);
    for (let p = 1; p < this.count; p++) this.keepResponse(p);
    for (let i = 0; i < this.size; i++) if (this.stress[i] !== 0) return true;
    return false;
  }

  commit(): void {
    const { law } = this;
    if (law.commit === undefined) return;
    for (let p = 0; p < this.count; p++) {
      this.loadInputs(p);
      law.commit(this.history, p * law.historySize, this.point);
    }
  }

  /** Such as stress_xx. */
  labels(quantity: string): string[] {
    return stressComponents[this.law.state].map((component) => `${quantity}_${component}`);
  }

  response(p: number, name: string): Response | undefined {
    if (!Number.isInteger(p) || p < 0 || p >= this.count) return undefined;
    const { law, size } = this;
    const tangent = (i: number): number =>
      law.linear ? law.initialTangent[i] : this.tangent[p * size * size + i];
    const common = {
      stress: () => reading(this.labels('stress'), (i) => this.stress[p * size + i]),
      strain: () => reading(this.labels('strain'), (i) => this.strain[p * size + i]),
      tangent: () => reading(entryLabels('D', size), tangent),
    };
    const read = (): readonly number[] =>
      law.report?.(name, this.history, p * law.historySize) ?? [];
    const { length } = read();
    if (length === 0) return lookUp(common, name);
    return { labels: length === 1 ? [name] : numbered(name, length), read };
  }

  private keepResponse(p: number): void {
    const { size, stress, tangent } = this;
    const { stress: found, tangent: moduli } = this.point;
    for (let i = 0; i < size; i++) stress[p * size + i] = found[i];
    if (tangent.length === 0) return;
    for (let k = 0, at = p * size * size; k < size * size; k++) tangent[at++] = moduli[k];
  }

  private loadInputs(p: number): void {
    const { point, size } = this;
    for (let i = 0; i < size; i++) point.strain[i] = this.strain[p * size + i];
    if (this.rate.length > 0)
      for (let i = 0; i < size; i++) point.rate[i] = this.rate[p * size + i];
    point.timeStep = this.conditions.timeStep;
  }
}
