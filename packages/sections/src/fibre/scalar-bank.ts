import { LawPoint, type SectionSite, type SectionTwins } from '@ductile/core';
import type { DeformationRates } from '../deformation-rates.js';
import { BankHeat } from './bank-heat.js';
import { virginHistory, type Bank, type BankCall } from './bank.js';
import { HeatedCall } from './heated-call.js';
import type { Group } from './layout.js';
import { rowCall } from './row-call.js';

/**
 * Fibres that run their law in TypeScript, or in a twin that keeps the law's own layout. History lies
 * point by point, then slot by slot, and the trial stress and tangent lie likewise, since a commit
 * and a viscous fibre's response need them.
 */
export class ScalarBank implements Bank {
  private readonly group: Group;
  private readonly site: SectionSite;
  private readonly rates: DeformationRates | undefined;
  private readonly heat: BankHeat | undefined;
  private readonly history: Float64Array;
  private readonly trial: Float64Array;
  private readonly call: BankCall | undefined;
  private readonly point = new LawPoint();
  /** The deformation of one point, then its rate, each padded to three values. */
  private readonly motion = new Float64Array(6);

  constructor(
    group: Group,
    site: SectionSite,
    rates: DeformationRates | undefined,
    temperatures?: Float64Array,
  ) {
    const { law, fibres } = group;
    const count = site.points.length * group.area.length;
    this.group = group;
    this.site = site;
    this.rates = law.rateDependent ? rates : undefined;
    this.heat = fibres && temperatures && new BankHeat(group, fibres, temperatures, site.memory);
    this.history = site.memory.allocateHistory(count * law.historySize);
    this.trial = site.memory.allocateTrial(2 * count);
    const virgin = virginHistory(law);
    law.respond(virgin, 0, this.point);
    for (let i = 0; i < count; i++) {
      this.history.set(virgin, i * law.historySize);
      this.trial[2 * i] = this.point.stress;
      this.trial[2 * i + 1] = this.point.tangent;
    }
    const { heat, history, trial } = this;
    this.call = heat
      ? HeatedCall.of(group, site, { heat, history, trial })
      : rowCall(group, site, history, trial);
  }

  respond(): void {
    if (this.call !== undefined) return this.call.respond();
    for (let place = 0; place < this.site.points.length; place++) this.respondAt(place);
  }

  commit(): void {
    if (this.call !== undefined) return this.call.commit();
    const { history, trial, point, heat } = this;
    const { law, area } = this.group;
    for (let place = 0, i = 0; place < this.site.points.length; place++) {
      this.loadMotion(place);
      for (let slot = 0; slot < area.length; slot++, i++) {
        if (heat?.repeats(slot)) {
          const size = law.historySize;
          for (let k = i * size; k < (i + 1) * size; k++) history[k] = history[k - size];
          continue;
        }
        this.loadInputs(slot);
        point.stress = trial[2 * i];
        point.tangent = trial[2 * i + 1];
        law.commit(history, i * law.historySize, point);
      }
    }
    heat?.commit();
  }

  inspect(place: number, slot: number, history: Float64Array, point: LawPoint): void {
    let first = slot;
    // A twin gives a slot that repeats another its trial values only at a commit.
    while (this.heat?.repeats(first)) first--;
    const i = place * this.group.area.length + first;
    for (let k = 0; k < history.length; k++) history[k] = this.history[i * history.length + k];
    point.stress = this.trial[2 * i];
    point.tangent = this.trial[2 * i + 1];
    if (this.heat) point.temperature = this.heat.temperatures[this.heat.fibres[slot]];
  }

  twin(twins: SectionTwins): boolean {
    this.call?.twin?.(twins);
    return this.call?.twin !== undefined;
  }

  private respondAt(place: number): void {
    const { history, trial, point, heat } = this;
    const { law, a, b, area } = this.group;
    const rateSlope = this.rates === undefined ? 0 : this.rates.slope;
    let f0 = 0;
    let f1 = 0;
    let f2 = 0;
    let k00 = 0;
    let k01 = 0;
    let k02 = 0;
    let k11 = 0;
    let k12 = 0;
    let k22 = 0;
    this.loadMotion(place);
    for (let slot = 0, i = place * area.length; slot < area.length; slot++, i++) {
      if (heat === undefined || !heat.repeats(slot)) {
        this.loadInputs(slot);
        law.respond(history, i * law.historySize, point);
      }
      trial[2 * i] = point.stress;
      trial[2 * i + 1] = point.tangent;
      const pull = point.stress * area[slot];
      const rigidity = (point.tangent + point.damping * rateSlope) * area[slot];
      f0 += pull;
      f1 += pull * a[slot];
      f2 += pull * b[slot];
      k00 += rigidity;
      k01 += rigidity * a[slot];
      k02 += rigidity * b[slot];
      k11 += rigidity * a[slot] * a[slot];
      k12 += rigidity * a[slot] * b[slot];
      k22 += rigidity * b[slot] * b[slot];
    }

    const { dimensions, points, stride, force, tangent } = this.site;
    const at = points[place] * stride;
    const row0 = at * stride;
    const row1 = row0 + stride;
    const row2 = row1 + stride;
    force[at] += f0;
    tangent[row0] += k00;
    if (dimensions === 1) return;
    force[at + 1] += f1;
    tangent[row0 + 1] += k01;
    tangent[row1] += k01;
    tangent[row1 + 1] += k11;
    if (dimensions === 2) return;
    force[at + 2] += f2;
    tangent[row0 + 2] += k02;
    tangent[row1 + 2] += k12;
    tangent[row2] += k02;
    tangent[row2 + 1] += k12;
    tangent[row2 + 2] += k22;
  }

  private loadMotion(place: number): void {
    const { dimensions, points, stride, deformation, conditions } = this.site;
    const at = points[place] * stride;
    for (let k = 0; k < dimensions; k++) {
      this.motion[k] = deformation[at + k];
      if (this.rates !== undefined) this.motion[3 + k] = this.rates.values[at + k];
    }
    this.point.timeStep = conditions.timeStep;
  }

  private loadInputs(slot: number): void {
    const { motion, point, heat } = this;
    const a = this.group.a[slot];
    const b = this.group.b[slot];
    point.strain = motion[0] + a * motion[1] + b * motion[2];
    point.rate = motion[3] + a * motion[4] + b * motion[5];
    point.damping = 0;
    if (heat !== undefined) point.temperature = heat.temperatures[heat.fibres[slot]];
  }
}
