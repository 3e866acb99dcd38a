import { InputError, type Notice } from '../errors.js';
import type { Kernel } from '../memory/kernel.js';
import type { ElementLoad, FactoredLoad } from './element.js';

/** In degrees Celsius, as every temperature is. Whatever has no thermal action is this warm. */
export const ROOM_TEMPERATURE = 20;

const ABSOLUTE_ZERO = -273.15;
/** A load factor that is a sum of steps overshoots the end of a table by round-off. */
const OVERSHOOT = 1e-6;

/**
 * What a law says if it feels heat. Such a law reads `point.temperature`, is given the total
 * strain, takes its own thermal strain off, and is never `linear`.
 */
export interface ThermalTraits {
  /** The temperature at which its tables end. */
  readonly hottest: number;
  /** The strain of the free material. */
  strain(temperature: number): number;
}

/**
 * A heated law as a SIMD kernel over a bank of fibres, each with its history laid out as the law
 * has it. heated-bank.as.ts gives the loops, and the kernel exports `respondPlane`, `respondSpace`,
 * `commitPlane` and `commitSpace`.
 */
export interface HeatedTwin {
  readonly kernel: Kernel;
  readonly propertyCount: number;
  /** Working values for each fibre. */
  readonly scratchSize: number;
  /** Where the history holds the highest temperature so far, if the properties depend on it. */
  readonly peakAt?: number;
  /** What the kernel needs at a temperature: the thermal strain, then others in its own order. */
  propertiesAt(temperature: number, peak: number): readonly number[];
  /** What it needs at all temperatures. */
  constants?(): readonly number[];
}

/** The rise above room temperature at one place, under a factor of the action's pattern. */
export type TemperatureRise = (factor: number) => number;

/** A thermal action on an element. The rises of several actions add. */
export interface Heating extends ElementLoad {
  readonly family: 'heating';
  /** The temperature depends on z, and not on the height y alone. */
  readonly variesAcross: boolean;
  /** Names the action in messages. */
  readonly label?: string;
  /** Throws an `InputError` for a place that the action does not cover. */
  riseAt(y: number, z: number): TemperatureRise;
  /** What the user should know when the action is applied under a factor. */
  noticeUnder?(factor: number): Notice | undefined;
}

export const isHeating = (load: ElementLoad): load is Heating => load.family === 'heating';

/** A fibre, in the coordinates of its definition. A shell's layer has its height as y, and z = 0. */
export interface HeatedPlace {
  readonly y: number;
  readonly z: number;
  /** The name of its law. */
  readonly material: string;
  readonly thermal: ThermalTraits | undefined;
}

/** An action at every place, with its last values, which the next element is likely to want too. */
interface Sampled {
  readonly curves: readonly TemperatureRise[];
  readonly rises: Float64Array;
  factor: number;
}

/** The places of a section that have a temperature. All the elements of a section share one. */
export class HeatedPlaces {
  private readonly places: readonly HeatedPlace[];
  private readonly depthOnly: boolean;
  private readonly sampled = new WeakMap<Heating, Sampled>();
  private readonly temperatures: Float64Array;

  /** With `depthOnly`, the places have no true z, and an action that needs one is refused. */
  constructor(places: readonly HeatedPlace[], { depthOnly = false } = {}) {
    this.places = places;
    this.depthOnly = depthOnly;
    this.temperatures = new Float64Array(places.length);
  }

  /** Throws an `InputError` unless the action covers every place, and every law feels it. */
  check(heating: Heating): void {
    this.sample(heating);
  }

  /**
   * Writes the temperatures under those of the loads that are thermal, and says whether any has
   * changed. Throws an `InputError`, and writes nothing, if one is beyond its law.
   */
  heat(loads: readonly FactoredLoad[], out: Float64Array): boolean {
    const { temperatures, places } = this;
    temperatures.fill(ROOM_TEMPERATURE);
    for (const { load, factor } of loads) {
      if (!isHeating(load)) continue;
      const rises = this.risesUnder(load, factor);
      for (let i = 0; i < rises.length; i++) temperatures[i] += rises[i];
    }
    let changed = false;
    for (let i = 0; i < temperatures.length; i++) {
      const hottest = places[i].thermal?.hottest ?? Infinity;
      // A law without tables knows only the rise, so that it can model a pure gradient of any size.
      const coldest = hottest === Infinity ? -Infinity : ABSOLUTE_ZERO;
      if (temperatures[i] < coldest || temperatures[i] > hottest + OVERSHOOT) {
        throw beyondLaw(places[i], temperatures[i], loads);
      }
      changed ||= temperatures[i] !== out[i];
    }
    out.set(temperatures);
    return changed;
  }

  private risesUnder(heating: Heating, factor: number): Float64Array {
    const sampled = this.sample(heating);
    const { curves, rises } = sampled;
    if (sampled.factor === factor) return rises;
    sampled.factor = NaN;
    for (let i = 0; i < rises.length; i++) rises[i] = curves[i](factor);
    sampled.factor = factor;
    return rises;
  }

  private sample(heating: Heating): Sampled {
    let sampled = this.sampled.get(heating);
    if (sampled !== undefined) return sampled;
    const numb = this.places.find(({ thermal }) => thermal === undefined);
    if (numb !== undefined) {
      throw new InputError(
        `its material ${numb.material} cannot feel heat: use thermal materials throughout`,
      );
    }
    if (heating.variesAcross && this.depthOnly) {
      throw new InputError(
        'it is described by its depth alone, so it cannot take temperatures that vary across a width: give them by height',
      );
    }
    const curves = this.places.map(({ y, z }) => heating.riseAt(y, z));
    sampled = { curves, rises: new Float64Array(curves.length), factor: NaN };
    this.sampled.set(heating, sampled);
    return sampled;
  }
}

function beyondLaw(
  { y, material, thermal }: HeatedPlace,
  temperature: number,
  loads: readonly FactoredLoad[],
): InputError {
  const brief = (value: number): number => Number(value.toPrecision(7));
  const labels = loads.flatMap(({ load }) => (isHeating(load) && load.label ? [load.label] : []));
  const cause = labels.length > 0 ? ` under ${labels.join(' and ')}` : '';
  const limit =
    temperature < ABSOLUTE_ZERO
      ? 'below absolute zero'
      : `past the end of its table at ${thermal?.hottest} C`;
  return new InputError(
    `${material} at height ${brief(y)} reaches ${brief(temperature)} C${cause}, which is ${limit}: change the temperatures, or end the analysis sooner`,
  );
}
