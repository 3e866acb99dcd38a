import { MultiaxialPoint, ROOM_TEMPERATURE, stressComponents } from '@ductile/core';
import type { Response, ResponseQuery } from '@ductile/core';
import type { SectionSite, SectionState } from '@ductile/core';
import { DeformationRates } from '../deformation-rates.js';
import { ElasticLayers } from './elastic-layers.js';
import { LayerSums, type Layer } from './layer-sums.js';

const STRESSES = 5;

function layerStrain(layer: Layer, deformation: Float64Array, at: number, out: Float64Array): void {
  out[0] = deformation[at] + layer.height * deformation[at + 3];
  out[1] = deformation[at + 1] + layer.height * deformation[at + 4];
  out[2] = deformation[at + 2] + layer.height * deformation[at + 5];
  out[3] = layer.shearScale * deformation[at + 7];
  out[4] = layer.shearScale * deformation[at + 6];
}

/** The layers of a section at the points of a site. Arrays run point by point, and within that by layer. */
export class LayerState implements SectionState {
  readonly temperatures: Float64Array | undefined;
  private readonly layers: readonly Layer[];
  private readonly site: SectionSite;
  private readonly history: Float64Array;
  private readonly stresses: Float64Array;
  private readonly rates: DeformationRates | undefined;
  private readonly point: MultiaxialPoint;
  private readonly sums: LayerSums;
  private readonly elastic: ElasticLayers;

  constructor(layers: readonly Layer[], site: SectionSite) {
    const { memory, points } = site;
    const historySize = layers.reduce((sum, { law }) => sum + law.historySize, 0);
    this.layers = layers;
    this.site = site;
    this.history = memory.allocateHistory(points.length * historySize);
    this.stresses = memory.allocateTrial(points.length * layers.length * STRESSES);
    this.point = memory.once(layers[0], () => new MultiaxialPoint('plateFibre'));
    this.elastic = memory.once(layers, () => new ElasticLayers(layers));
    this.sums = memory.once(LayerSums, () => new LayerSums());
    this.rates = layers.some(({ law }) => law.rateDependent)
      ? new DeformationRates(site)
      : undefined;
    this.temperatures = layers.every(({ law }) => law.thermal)
      ? memory.allocateTrial(layers.length).fill(ROOM_TEMPERATURE)
      : undefined;
    for (let p = 0, at = 0; p < points.length; p++) {
      for (const { law } of layers) {
        law.start?.(this.history, at);
        at += law.historySize;
      }
    }
  }

  respond(): void {
    const { layers, history, stresses, point, sums, elastic, temperatures } = this;
    const { points, stride, deformation, tangent } = this.site;
    const { strain, stress } = point;
    this.rates?.update();
    if (temperatures !== undefined) elastic.heat(temperatures);
    for (let p = 0, at = 0, kept = 0; p < points.length; p++) {
      const first = points[p] * stride;
      sums.clear();
      for (let k = 0; k < layers.length; k++, kept += STRESSES) {
        const layer = layers[k];
        if (elastic.includes[k]) {
          layerStrain(layer, deformation, first, strain);
          elastic.respond(k, strain, stresses, kept);
          continue;
        }
        this.loadInputs(k, first);
        layer.law.respond(history, at, point);
        at += layer.law.historySize;
        for (let i = 0; i < STRESSES; i++) stresses[kept + i] = stress[i];
        sums.add(layer, point.tangent);
      }
      sums.addTo(elastic.rigidities, tangent, first * stride, stride);
      this.addForces(p);
    }
  }

  commit(): void {
    const { layers, history, point } = this;
    const { points, stride } = this.site;
    for (let p = 0, at = 0; p < points.length; p++) {
      for (let k = 0; k < layers.length; k++) {
        if (this.elastic.includes[k]) continue;
        const { law } = layers[k];
        this.loadInputs(k, points[p] * stride);
        law.commit?.(history, at, point);
        at += law.historySize;
      }
    }
    this.rates?.commit();
  }

  /** `material` counts the layers from 1 at the bottom. */
  response(point: number, { name, material = 0, fibre }: ResponseQuery): Response | undefined {
    const { layers, site } = this;
    const k = material - 1;
    const layer: Layer | undefined = layers[k];
    if (layer === undefined || fibre !== undefined) return undefined;
    const p = site.points.indexOf(point);
    const labels = stressComponents.plateFibre.map((component) => `${name}_${component}`);
    if (name === 'stress') {
      const first = (p * layers.length + k) * STRESSES;
      return { labels, read: () => this.stresses.slice(first, first + STRESSES) };
    }
    const { temperatures } = this;
    const temperature = (): number => temperatures?.[k] ?? ROOM_TEMPERATURE;
    if (name === 'temperature' && temperatures)
      return { labels: [name], read: () => [temperature()] };
    if (name === 'strain' || name === 'totalStrain') {
      const strain = new Float64Array(STRESSES);
      const read = (): Float64Array => {
        layerStrain(layer, site.deformation, point * site.stride, strain);
        const free = name === 'strain' ? (layer.law.thermal?.strain(temperature()) ?? 0) : 0;
        strain[0] -= free;
        strain[1] -= free;
        return strain;
      };
      return { labels, read };
    }
    const below = layers.slice(0, k).reduce((sum, { law }) => sum + law.historySize, 0);
    const at = below + (p * this.history.length) / site.points.length;
    const read = (): readonly number[] => layer.law.report?.(name, this.history, at) ?? [];
    const reported = read().map((_, i, all) => (all.length === 1 ? name : `${name}${i + 1}`));
    return reported.length === 0 ? undefined : { labels: reported, read };
  }

  private addForces(p: number): void {
    const { layers, stresses } = this;
    const { points, stride, force } = this.site;
    let xx = 0;
    let yy = 0;
    let xy = 0;
    let bendXX = 0;
    let bendYY = 0;
    let bendXY = 0;
    let xz = 0;
    let yz = 0;
    for (let k = 0, at = p * layers.length * STRESSES; k < layers.length; k++, at += STRESSES) {
      const { height, thickness, shearScale } = layers[k];
      xx += thickness * stresses[at];
      yy += thickness * stresses[at + 1];
      xy += thickness * stresses[at + 2];
      bendXX += height * thickness * stresses[at];
      bendYY += height * thickness * stresses[at + 1];
      bendXY += height * thickness * stresses[at + 2];
      xz += shearScale * thickness * stresses[at + 4];
      yz += shearScale * thickness * stresses[at + 3];
    }
    const first = points[p] * stride;
    force[first] += xx;
    force[first + 1] += yy;
    force[first + 2] += xy;
    force[first + 3] += bendXX;
    force[first + 4] += bendYY;
    force[first + 5] += bendXY;
    force[first + 6] += xz;
    force[first + 7] += yz;
  }

  private loadInputs(k: number, first: number): void {
    const { point, rates, temperatures, site } = this;
    layerStrain(this.layers[k], site.deformation, first, point.strain);
    if (rates !== undefined) layerStrain(this.layers[k], rates.values, first, point.rate);
    if (temperatures !== undefined) point.temperature = temperatures[k];
    point.timeStep = site.conditions.timeStep;
  }
}
