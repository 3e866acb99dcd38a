import { ROOM_TEMPERATURE } from '@ductile/core';
import { LayerSums, mixesShear, type Layer } from './layer-sums.js';

function isElastic({ law }: Layer): boolean {
  const hookean = law.linear === true || law.modulusFactor !== undefined;
  return hookean && !law.rateDependent && law.historySize === 0 && !mixesShear(law.initialTangent);
}

/**
 * The layers of a section whose moduli depend on their temperatures alone. All the elements of the
 * section share one of these, which holds what follows from the last temperatures that it was given.
 */
export class ElasticLayers {
  /** Whether each layer of the section is among them. */
  readonly includes: readonly boolean[];
  /** Their part of the section's tangent. */
  readonly rigidities = new Float64Array(64);
  private readonly layers: readonly Layer[];
  private readonly temperatures: Float64Array;
  private readonly factors: Float64Array;
  private readonly expansions: Float64Array;
  private readonly sums = new LayerSums();
  private readonly moduli = new Float64Array(25);

  constructor(layers: readonly Layer[]) {
    this.layers = layers;
    this.includes = layers.map(isElastic);
    this.temperatures = new Float64Array(layers.length).fill(ROOM_TEMPERATURE);
    this.factors = new Float64Array(layers.length);
    this.expansions = new Float64Array(layers.length);
    this.sum();
  }

  heat(temperatures: Float64Array): void {
    let same = true;
    for (let k = 0; same && k < temperatures.length; k++)
      same = temperatures[k] === this.temperatures[k];
    if (same) return;
    for (let k = 0; k < temperatures.length; k++) this.temperatures[k] = temperatures[k];
    this.sum();
  }

  /** Writes the five stresses of a layer, from index `at`. */
  respond(k: number, strain: Float64Array, stress: Float64Array, at: number): void {
    const d = this.layers[k].law.initialTangent;
    const factor = this.factors[k];
    const xx = strain[0] - this.expansions[k];
    const yy = strain[1] - this.expansions[k];
    const xy = strain[2];
    stress[at] = factor * (d[0] * xx + d[1] * yy + d[2] * xy);
    stress[at + 1] = factor * (d[5] * xx + d[6] * yy + d[7] * xy);
    stress[at + 2] = factor * (d[10] * xx + d[11] * yy + d[12] * xy);
    stress[at + 3] = factor * (d[18] * strain[3] + d[19] * strain[4]);
    stress[at + 4] = factor * (d[23] * strain[3] + d[24] * strain[4]);
  }

  private sum(): void {
    const { layers, temperatures, factors, moduli, sums } = this;
    sums.clear();
    for (let k = 0; k < layers.length; k++) {
      if (!this.includes[k]) continue;
      const { law } = layers[k];
      factors[k] = law.modulusFactor?.(temperatures[k]) ?? 1;
      this.expansions[k] = law.thermal?.strain(temperatures[k]) ?? 0;
      for (let i = 0; i < moduli.length; i++) moduli[i] = factors[k] * law.initialTangent[i];
      sums.add(layers[k], moduli);
    }
    sums.copyTo(this.rigidities);
  }
}
