import type {
  Response,
  ResponseQuery,
  SectionSite,
  SectionState,
  SectionTwins,
} from '@ductile/core';
import { ROOM_TEMPERATURE } from '@ductile/core';
import { DeformationRates } from '../deformation-rates.js';
import { linearBank, type Bank } from './bank.js';
import { fibreResponse } from './fibre-responses.js';
import { KernelBanks } from './kernel-banks.js';
import type { KernelCall } from './kernel-call.js';
import { isConstant, type Group, type Layout } from './layout.js';
import { ScalarBank } from './scalar-bank.js';

/** The fibres of a section at the points of one element, each group in the fastest bank it can use. */
export class FibreState implements SectionState {
  readonly temperatures: Float64Array | undefined;
  private readonly layout: Layout;
  private readonly site: SectionSite;
  private readonly rates: DeformationRates | undefined;
  /** One for each group. */
  private readonly banks: readonly Bank[];
  private readonly scalarBanks: ScalarBank[] = [];
  private readonly calls: readonly KernelCall[];

  constructor(layout: Layout, site: SectionSite) {
    this.layout = layout;
    this.site = site;
    this.temperatures = layout.thermal
      ? site.memory.allocateTrial(layout.mesh.count).fill(ROOM_TEMPERATURE)
      : undefined;
    const viscous = layout.groups.some(({ law }) => law.rateDependent);
    this.rates = viscous ? new DeformationRates(site) : undefined;
    const kernels = new KernelBanks(site);
    this.banks = layout.groups.map((group) => this.bankOf(group, kernels));
    this.calls = kernels.calls();
  }

  respond(): void {
    const { calls, scalarBanks } = this;
    const { linearTangent } = this.layout;
    for (let i = 0; i < calls.length; i++) calls[i].respond();
    this.rates?.update();
    for (let i = 0; i < scalarBanks.length; i++) scalarBanks[i].respond();
    if (linearTangent !== undefined) this.addLinear(linearTangent);
  }

  commit(): void {
    const { calls, scalarBanks } = this;
    for (let i = 0; i < calls.length; i++) calls[i].commit();
    for (let i = 0; i < scalarBanks.length; i++) scalarBanks[i].commit();
    this.rates?.commit();
  }

  twin(twins: SectionTwins): boolean {
    const { dimensions, points } = this.site;
    this.layout.linearTangent?.forEach((rigidity, at) => {
      const row = Math.floor(at / dimensions);
      for (const point of points) twins.addRigidity(point, row, at % dimensions, rigidity);
    });
    return [...this.calls, ...this.scalarBanks].every((part) => part.twin(twins));
  }

  response(point: number, query: ResponseQuery): Response | undefined {
    const place = this.site.points.indexOf(point);
    return place < 0 ? undefined : fibreResponse(this.layout, this.banks, this.site, place, query);
  }

  private bankOf(group: Group, kernels: KernelBanks): Bank {
    const { site } = this;
    const { law } = group;
    if (isConstant(law)) return linearBank(law);
    // A kernel knows no rates or temperatures, and needs room for a moment.
    const served = !law.rateDependent && !law.thermal && site.dimensions > 1;
    const bank = served ? (kernels.add(group) ?? kernels.addWrapped(group)) : undefined;
    if (bank !== undefined) return bank;
    const scalar = new ScalarBank(group, site, this.rates, this.temperatures);
    this.scalarBanks.push(scalar);
    return scalar;
  }

  private addLinear(rigidities: Float64Array): void {
    const { dimensions, points, stride, deformation, force, tangent } = this.site;
    for (let i = 0; i < points.length; i++) {
      const at = points[i] * stride;
      for (let row = 0; row < dimensions; row++) {
        for (let column = 0; column < dimensions; column++) {
          const rigidity = rigidities[row * dimensions + column];
          force[at + row] += rigidity * deformation[at + column];
          tangent[(at + row) * stride + column] += rigidity;
        }
      }
    }
  }
}
