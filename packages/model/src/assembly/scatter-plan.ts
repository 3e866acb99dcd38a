import type { LinearSolver } from '@ductile/linalg';
import type { Numbering } from '../constraints/numbering.js';
import { RowSums, RowTerms } from './row-sums.js';
import { TermList } from './term-list.js';
import type { TwinSet } from './twin-set.js';
import type { Resident, Workspace } from './workspace.js';

interface Term {
  readonly local: number;
  readonly equation: number;
  readonly factor: number;
}

function termsOf(slots: Int32Array, numbering: Numbering): Term[] {
  const terms: Term[] = [];
  slots.forEach((slot, local) =>
    numbering.forEachEquation(slot, (equation, factor) => terms.push({ local, equation, factor })),
  );
  return terms;
}

/** How many terms a matrix gives, of which a symmetric solver takes one triangle. */
function countOf(moving: Term[], symmetric: boolean): number {
  if (!symmetric) return moving.length ** 2;
  let count = 0;
  for (const row of moving)
    for (const column of moving) if (row.equation <= column.equation) count++;
  return count;
}

type AddTerm = (target: number, source: number, weight: number) => void;

function filling(terms: TermList): AddTerm {
  let next = 0;
  return (target, source, weight) => terms.set(next++, target, source, weight);
}

/** Adds the terms that take a matrix over slots, which starts at entry `first`, to a solver's storage. */
function addScatter(
  add: AddTerm,
  slots: Int32Array,
  first: number,
  numbering: Numbering,
  solver: LinearSolver,
): void {
  const moving = termsOf(slots, numbering);
  for (const row of moving) {
    for (const column of moving) {
      if (solver.symmetric && row.equation > column.equation) continue;
      const entry = first + row.local * slots.length + column.local;
      add(solver.offset(row.equation, column.equation), entry, row.factor * column.factor);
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
    elements.forEach((slots, e) => {
      starts[e + 1] = starts[e] + countOf(termsOf(slots, numbering), solver.symmetric);
    });
    const terms = new TermList(workspace, starts[elements.length]);
    const add = filling(terms);
    for (const slots of elements) addScatter(add, slots, 0, numbering, solver);
    this.starts = starts;
    this.terms = terms;
  }

  add(e: number, block: Resident, weight: number, sum: Resident): void {
    this.terms.add(sum, block, weight, this.starts[e], this.starts[e + 1]);
  }
}

/** The same for all the twins at once, from matrices that are laid out like their tangents. */
export function twinScatter(
  { tangentAt }: TwinSet,
  workspace: Workspace,
  numbering: Numbering,
  solver: LinearSolver,
): RowSums {
  let count = 0;
  for (const { slots } of tangentAt.keys()) count += (slots.length * (slots.length + 1)) / 2;
  const terms = new RowTerms(count);
  const add: AddTerm = (target, source, weight) =>
    terms.add(target, Float64Array.BYTES_PER_ELEMENT * source, weight);
  for (const [{ slots }, first] of tangentAt) addScatter(add, slots, first, numbering, solver);
  return new RowSums(workspace, terms, solver.values.length);
}
