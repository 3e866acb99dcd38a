import { decodeParameters, integer, listOf, orThrow, real, text, toggle } from '@ductile/core';
import type {
  MemoryPool,
  Dimensions,
  Dof,
  ElementHandle,
  NodeHandle,
  Notice,
  Team,
} from '@ductile/core';
import type { Load } from './loads/pattern.js';
import { seriesParameter, type SeriesSpec } from './series/series.js';
import type { DofValues } from './structure/parts.js';

export interface ModelOptions {
  readonly dimensions: Dimensions;
  /** The dofs of a node that names none; by default those of a frame joint. */
  readonly dofs?: readonly Dof[];
  /** False runs the TypeScript laws in place of their WebAssembly twins. */
  readonly kernels?: boolean;
  /** Give the same pool to models that are built by the thousand. */
  readonly pool?: MemoryPool;
  /** Threads for the kernels, as `threadTeam` in `@ductile/core/node` makes. They change no result. */
  readonly team?: Team;
  /** By default the first notice on each topic goes to `console.warn`. */
  readonly onNotice?: (notice: Notice) => void;
}

export interface NodeOptions {
  /** One coordinate for each dimension. */
  readonly at: readonly number[];
  readonly label?: string | number;
  readonly dofs?: readonly Dof[];
  readonly mass?: DofValues;
  /** The dofs that are held, or true for all. */
  readonly fixed?: boolean | readonly Dof[];
}

export interface PatternOptions {
  /** By default the factor equals the time. */
  readonly series?: SeriesSpec;
  /** A constant factor on the series. */
  readonly scale?: number;
  readonly loads?: readonly Load[];
}

/** Some of a model. A list that is left out is empty. */
export interface Region {
  readonly nodes?: Iterable<NodeHandle>;
  readonly elements?: Iterable<ElementHandle>;
}

export interface NodeMotion {
  readonly displacement?: DofValues;
  readonly velocity?: DofValues;
  readonly acceleration?: DofValues;
}

/** A mode shape, as `modes` in `@ductile/solvers` gives it, with the damping that it is to have. */
export interface DampedMode {
  readonly angularFrequency: number;
  readonly ratio: number;
  shape(node: NodeHandle, dof: Dof): number;
}

const dofs = listOf(text('dof'), { least: 1, most: 64 })('names of the dofs', { optional: true });

export const modelParameters = {
  dimensions: integer(1, 3)('number of dimensions'),
  dofs,
  kernels: toggle('use of WebAssembly kernels', { default: true }),
};

const [onLine, inPlane, inSpace] = [1, 2, 3].map((length) => ({
  at: listOf(real('coordinate'), { least: length, most: length })('coordinates'),
  dofs,
}));

const nodeParameters = { 1: onLine, 2: inPlane, 3: inSpace };

type Place = Pick<NodeOptions, 'at' | 'dofs'>;

const sameDofs = (given: unknown, known: readonly Dof[]): boolean =>
  Array.isArray(given) &&
  given.length === known.length &&
  known.every((dof, i) => given[i] === dof);

/** A node's coordinates and dofs. Nearly every node is plainly sound, and has the `usual` dofs. */
export function decodePlace(
  place: Place,
  dimensions: Dimensions,
  usual: readonly Dof[],
  label: string | number,
): { at: readonly number[]; dofs?: readonly Dof[] } {
  const { at, dofs = usual } = place;
  let isPlain = Array.isArray(at) && at.length === dimensions && sameDofs(dofs, usual);
  for (let i = 0; isPlain && i < dimensions; i++) isPlain = Number.isFinite(at[i]);
  for (const name in place) isPlain &&= name === 'at' || name === 'dofs';
  if (isPlain) return { at: (at as number[]).slice() };
  return orThrow(decodeParameters(nodeParameters[dimensions], place), `node ${label}`);
}

export const patternParameters = {
  series: seriesParameter('time series', { optional: true }),
  scale: real('factor on the series', { default: 1 }),
};

export const rayleighParameters = {
  mass: real('factor on the mass', { default: 0 }),
  current: real('factor on the current tangent', { default: 0 }),
  initial: real('factor on the initial stiffness', { default: 0 }),
  committed: real('factor on the tangent of the last converged step', { default: 0 }),
};
