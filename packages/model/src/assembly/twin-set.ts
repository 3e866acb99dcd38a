import { embeddedKernel, type Element, type ElementTwin, type Memory } from '@ductile/core';
import type { PlacedElement } from '../structure/parts.js';
import { sharedWork } from './shared-work.js';
import { base64 } from './twin-set.kernel.generated.js';
import type { Resident, Workspace } from './workspace.js';

const kernel = /* @__PURE__ */ embeddedKernel(base64);

/** Fewer elements do not repay setting their twins up. */
const FEWEST_ELEMENTS = 8;
const ENTRY_FIELDS = 8;
const DECLINED_FIELD = 6;
const NONE: readonly number[] = [];

/** Each element's twin is laid out once, however often the equations are. */
function twinOf(element: Element, memory: Memory): ElementTwin | undefined {
  const { routines } = memory;
  if (routines === undefined || element.rateDependent) return undefined;
  return memory.once(element, () => element.twin?.(routines));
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
  /** Whether any twin has declined, the number of entries, their address, and the displacements. */
  private readonly header: Int32Array;
  private readonly entries: Int32Array;
  private readonly workspace: Workspace;
  private initial: Resident | undefined;
  private readonly updateAll: () => void;
  private readonly commitAll: () => void;

  static of(all: readonly PlacedElement[], workspace: Workspace): TwinSet | undefined {
    const { memory } = workspace;
    if (all.length < FEWEST_ELEMENTS || memory.instantiate(kernel) === undefined) return undefined;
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
    members.forEach((e, k) => {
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
    this.header = workspace.allocateIntegers(4);
    this.header.set([0, members.length, this.entries.byteOffset]);
    this.updateAll = sharedWork(memory, kernel, 'update', this.header.byteOffset);
    this.commitAll = sharedWork(memory, kernel, 'commit', this.header.byteOffset);
    this.formTangents = sharedWork(memory, kernel, 'formTangents', this.header.byteOffset);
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
    this.header[3] = displacement.byteOffset;
    this.updateAll();
    return this.takeDeclined();
  }

  commit(): readonly number[] {
    this.commitAll();
    return this.takeDeclined();
  }

  private takeDeclined(): readonly number[] {
    const { header, entries, members } = this;
    if (header[0] === 0) return NONE;
    header[0] = 0;
    const declined: number[] = [];
    for (let k = 0, at = DECLINED_FIELD; k < members.length; k++, at += ENTRY_FIELDS) {
      if (entries[at] === 0) continue;
      entries[at] = 0;
      declined.push(members[k]);
    }
    return declined;
  }
}
