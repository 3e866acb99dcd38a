import type { LinearSolver } from '@ductile/linalg';
import type { Numbering } from '../constraints/numbering.js';
import { RowSums, RowTerms } from './row-sums.js';
import { ScatterSums } from './scatter-sums.js';
import { TermList } from './term-list.js';
import type { TwinSet } from './twin-set.js';
import type { Resident, Workspace } from './workspace.js';

const BYTES = Float64Array.BYTES_PER_ELEMENT;
/** Gathering so many terms of the twins no longer stays in the second-level cache. */
const FEWEST_SCATTERED = 50_000;

type AddTerm = (target: number, source: number, weight: number) => void;

/** For one element at a time, the equations that move each of its dofs, with their factors. */
export class Scatterer {
  private readonly numbering: Numbering;
  private readonly solver: LinearSolver;
  private readonly dofs: number[] = [];
  private readonly equations: number[] = [];
  private readonly factors: number[] = [];
  private count = 0;
  private size = 0;

  constructor(numbering: Numbering, solver: LinearSolver) {
    this.numbering = numbering;
    this.solver = solver;
  }

  /** How many terms a matrix over slots gives, of which a symmetric solver takes one triangle. */
  countOf(slots: Int32Array): number {
    this.take(slots);
    const { equations, count } = this;
    if (!this.solver.symmetric) return count * count;
    let terms = (count * (count + 1)) / 2;
    for (let i = 1; i < count; i++) {
      for (let j = 0; j < i; j++) if (equations[i] === equations[j]) terms++;
    }
    return terms;
  }

  /** Adds the terms that take a matrix over slots, which starts at entry `first`, to the solver. */
  scatter(slots: Int32Array, first: number, add: AddTerm): void {
    this.take(slots);
    for (let i = 0; i < this.count; i++) this.scatterRow(i, first + this.dofs[i] * this.size, add);
  }

  private scatterRow(i: number, first: number, add: AddTerm): void {
    const { dofs, equations, factors, solver } = this;
    const row = equations[i];
    const least = solver.symmetric ? row : 0;
    for (let j = 0; j < this.count; j++) {
      if (equations[j] < least) continue;
      add(solver.offset(row, equations[j]), first + dofs[j], factors[i] * factors[j]);
    }
  }

  private take(slots: Int32Array): void {
    // Not a field: V8 would make that closure in its old space, where it holds a dead model for long.
    const note = (equation: number, factor: number): void => {
      this.dofs[this.count] = this.size;
      this.equations[this.count] = equation;
      this.factors[this.count++] = factor;
    };
    this.count = 0;
    for (this.size = 0; this.size < slots.length; this.size++) {
      this.numbering.forEachEquation(slots[this.size], note);
    }
  }
}

/** Where the entries of element matrices go in a solver's storage, worked out once. */
export class ScatterPlan {
  private readonly terms: TermList;
  /** Element e has the terms from `starts[e]` to `starts[e + 1]`. */
  private readonly starts: Int32Array;

  constructor(
    workspace: Workspace,
    elements: readonly Int32Array[],
    numbering: Numbering,
    solver: LinearSolver,
  ) {
    const starts = new Int32Array(elements.length + 1);
    const scatterer = new Scatterer(numbering, solver);
    elements.forEach((slots, e) => (starts[e + 1] = starts[e] + scatterer.countOf(slots)));
    const terms = new TermList(workspace, starts[elements.length]);
    let next = 0;
    const add: AddTerm = (target, source, weight) => terms.set(next++, target, source, weight);
    for (const slots of elements) scatterer.scatter(slots, 0, add);
    this.starts = starts;
    this.terms = terms;
  }

  add(e: number, block: Resident, weight: number, sum: Resident): void {
    this.terms.add(sum, block, weight, this.starts[e], this.starts[e + 1]);
  }
}

export type TwinPlan = Pick<RowSums, 'sum'>;

/** The same for all the twins at once, from matrices that are laid out like their tangents. */
export function twinScatter(
  { tangentAt }: TwinSet,
  workspace: Workspace,
  numbering: Numbering,
  solver: LinearSolver,
): TwinPlan {
  const scatterer = new Scatterer(numbering, solver);
  const scatterAll = (add: AddTerm): void => {
    for (const [{ slots }, first] of tangentAt) scatterer.scatter(slots, first, add);
  };
  let count = 0;
  let untied = true;
  for (const { slots } of tangentAt.keys()) {
    count += (slots.length * (slots.length + 1)) / 2;
    untied &&= !slots.some((slot) => numbering.isTied(slot));
  }
  if (untied && count >= FEWEST_SCATTERED) {
    let exact = 0;
    for (const { slots } of tangentAt.keys()) exact += scatterer.countOf(slots);
    const sums = ScatterSums.of(workspace, exact);
    if (sums !== undefined) {
      scatterAll((target, source) => sums.add(target, BYTES * source));
      return sums;
    }
  }
  const terms = new RowTerms(count);
  scatterAll((target, source, weight) => terms.add(target, BYTES * source, weight));
  return new RowSums(workspace, terms, solver.values.length);
}
