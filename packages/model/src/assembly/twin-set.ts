import { embeddedKernel } from '@ductile/core';
import type { Element, ElementTwin, Memory, Routines } from '@ductile/core';
import type { PlacedElement } from '../structure/parts.js';
import { base64 } from './twin-set.kernel.generated.js';
import type { Resident, Workspace } from './workspace.js';

const kernel = /* @__PURE__ */ embeddedKernel(base64);

/** Fewer elements do not repay setting their twins up, unless they are as heavy as a wall's. */
const FEWEST_ELEMENTS = 8;
const FEWEST_HEAVY = 4;
const HEAVY_HISTORY = 200;
const ENTRY_FIELDS = 8;
const DECLINED_FIELD = 6;
const NONE: readonly number[] = [];

const isHeavy = ({ footprint }: PlacedElement): boolean =>
  footprint.history.some(({ length }) => length >= HEAVY_HISTORY);

/** Each element's twin is laid out once, however often the equations are. */
function twinOf(element: Element, memory: Memory): ElementTwin | undefined {
  const { routines } = memory;
  if (routines === undefined || element.rateDependent) return undefined;
  return memory.once(element, () => element.twin?.(routines));
}

/** Elements that one call can take together; or, if its routines are zeros, all the others. */
interface Group {
  readonly routines: readonly number[];
  readonly members: number[];
}

function groupsOf(
  all: readonly PlacedElement[],
  members: readonly number[],
  memory: Memory,
): Group[] {
  const routines = memory.routines as Routines;
  const words = new Uint32Array(routines.memory.buffer);
  const groups = new Map<string, Group>();
  for (const e of members) {
    const at = (twinOf(all[e].element, memory) ?? 0) / words.BYTES_PER_ELEMENT;
    const inBatch = [0, 1, 2].map((k) => (all[e].birth ? 0 : routines.inBatch(words[at + k])));
    const group = groups.get(inBatch.join()) ?? { routines: inBatch, members: [] };
    groups.set(inBatch.join(), group);
    group.members.push(e);
  }
  return [...groups.values()];
}

/** The elements that have twins, in one table, so that one call into a kernel serves them all. */
export class TwinSet {
  /** Their places among the model's elements. */
  readonly members: readonly number[];
  /** The tangents that are not constant, end to end, as of the last `formTangents`. */
  readonly tangents: Resident;
  /** Where the tangent of each such element starts. */
  readonly tangentAt = new Map<PlacedElement, number>();
  readonly formTangents: () => void;
  /** Whether any twin has declined, and the addresses of the groups and of the displacements. */
  private readonly header: Int32Array;
  /** The members, group by group, and an entry for each. */
  private readonly order: readonly number[];
  private readonly entries: Int32Array;
  private readonly workspace: Workspace;
  private initial: Resident | undefined;
  private readonly updateAll: () => void;
  private readonly commitAll: () => void;

  static of(all: readonly PlacedElement[], workspace: Workspace): TwinSet | undefined {
    const { memory } = workspace;
    const pays = all.length >= FEWEST_ELEMENTS || all.filter(isHeavy).length >= FEWEST_HEAVY;
    if (!pays || memory.instantiate(kernel) === undefined) return undefined;
    const members = [...all.keys()].filter((e) => twinOf(all[e].element, memory) !== undefined);
    return members.length === 0 ? undefined : new TwinSet(all, members, workspace);
  }

  private constructor(
    all: readonly PlacedElement[],
    members: readonly number[],
    workspace: Workspace,
  ) {
    const { memory } = workspace;
    let dofs = 0;
    let terms = 0;
    for (const e of members) {
      const { slots, element } = all[e];
      dofs += slots.length;
      if (element.constantTangent) continue;
      this.tangentAt.set(all[e], terms);
      terms += slots.length ** 2;
    }
    this.members = members;
    this.workspace = workspace;
    this.tangents = workspace.allocate(terms);
    this.entries = workspace.allocateIntegers(ENTRY_FIELDS * members.length);
    const slots = workspace.allocateIntegers(dofs);
    const own = workspace.allocate(dofs);
    let first = 0;
    const groups = groupsOf(all, members, memory);
    this.order = groups.flatMap((group) => group.members);
    this.order.forEach((e, k) => {
      const placed = all[e];
      const at = this.tangentAt.get(placed);
      slots.set(placed.slots, first);
      const fields = [
        twinOf(placed.element, memory) ?? 0,
        placed.slots.length,
        slots.byteOffset + slots.BYTES_PER_ELEMENT * first,
        placed.birth === undefined ? 0 : workspace.copyOf(placed.birth).byteOffset,
        own.byteOffset + own.BYTES_PER_ELEMENT * first,
        at === undefined ? 0 : this.tangents.byteOffset + own.BYTES_PER_ELEMENT * at,
      ];
      this.entries.set(fields, ENTRY_FIELDS * k);
      first += placed.slots.length;
    });
    let entries = this.entries.byteOffset;
    const table = groups.flatMap(({ routines, members: { length } }) => {
      const fields = [...routines, length, entries];
      entries += ENTRY_FIELDS * this.entries.BYTES_PER_ELEMENT * length;
      return fields;
    });
    const list = workspace.integersOf([...table, 0, 0, 0, 0]);
    this.header = workspace.integersOf([0, list.byteOffset, 0]);
    this.updateAll = memory.share(kernel, 'update', this.header.byteOffset);
    this.commitAll = memory.share(kernel, 'commit', this.header.byteOffset);
    this.formTangents = memory.share(kernel, 'formTangents', this.header.byteOffset);
  }

  /** Laid out like `tangents`. */
  initialTangents(): Resident {
    if (this.initial !== undefined) return this.initial;
    const initial = (this.initial = this.workspace.allocate(this.tangents.length));
    for (const [{ element }, at] of this.tangentAt) element.initialTangent(initial.subarray(at));
    return initial;
  }

  /** Gives the elements whose twins have declined. */
  update(displacement: Resident): readonly number[] {
    this.header[2] = displacement.byteOffset;
    this.updateAll();
    return this.takeDeclined();
  }

  commit(): readonly number[] {
    this.commitAll();
    return this.takeDeclined();
  }

  private takeDeclined(): readonly number[] {
    const { header, entries, order } = this;
    if (header[0] === 0) return NONE;
    header[0] = 0;
    const declined: number[] = [];
    for (let k = 0, at = DECLINED_FIELD; k < order.length; k++, at += ENTRY_FIELDS) {
      if (entries[at] === 0) continue;
      entries[at] = 0;
      declined.push(order[k]);
    }
    return declined;
  }
}
