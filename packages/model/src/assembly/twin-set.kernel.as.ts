// The loops of twin-set.ts. Each takes one part of every group of elements.
import { Entry } from '@ductile/core/src/contracts/twin-batch.as';
import { Doubles } from '@ductile/core/src/memory/doubles.as';

/** The start of an `ElementTwin`. */
@unmanaged
class Twin {
  update: u32;
  commit: u32;
  tangent: u32;
}

/** Its routines are those of a batch, or zeros. A group of no elements ends the list. */
@unmanaged
class Group extends Twin {
  count: u32;
  entries: usize;

  @inline get next(): Group {
    return changetype<Group>(changetype<usize>(this) + offsetof<Group>());
  }

  @inline startOf(part: u32, parts: u32): Entry {
    const index = <usize>((<u64>this.count * part) / parts);
    return changetype<Entry>(this.entries + offsetof<Entry>() * index);
  }
}

@unmanaged
class TwinSet {
  anyDeclined: i32;
  groups: Group;
  displacement: Doubles;
}

function updateEach(entry: Entry, end: Entry, moved: Doubles): i32 {
  let declined = 0;
  for (; entry != end; entry = entry.next) {
    const own = entry.displacement;
    const slots = entry.slots;
    const size = entry.size;
    for (let i = 0; i < size; i++) own[i] = moved[slots[i]];
    if (entry.birth.exists) for (let i = 0; i < size; i++) own[i] -= entry.birth[i];
    declined |= entry.note(
      call_indirect<i32>(changetype<Twin>(entry.twin).update, entry.twin, own),
    );
  }
  return declined;
}

function commitEach(entry: Entry, end: Entry): i32 {
  let declined = 0;
  for (; entry != end; entry = entry.next) {
    declined |= entry.note(call_indirect<i32>(changetype<Twin>(entry.twin).commit, entry.twin));
  }
  return declined;
}

function formEachTangent(entry: Entry, end: Entry): void {
  for (; entry != end; entry = entry.next) {
    const twin = changetype<Twin>(entry.twin);
    if (entry.tangent.exists) call_indirect<void>(twin.tangent, twin, entry.tangent);
  }
}

export function update(set: TwinSet, part: u32, parts: u32): void {
  for (let group = set.groups; group.count != 0; group = group.next) {
    const first = group.startOf(part, parts);
    const end = group.startOf(part + 1, parts);
    const declined = group.update
      ? call_indirect<i32>(group.update, first, end, set.displacement)
      : updateEach(first, end, set.displacement);
    if (declined) set.anyDeclined = 1;
  }
}

export function commit(set: TwinSet, part: u32, parts: u32): void {
  for (let group = set.groups; group.count != 0; group = group.next) {
    const first = group.startOf(part, parts);
    const end = group.startOf(part + 1, parts);
    const declined = group.commit
      ? call_indirect<i32>(group.commit, first, end)
      : commitEach(first, end);
    if (declined) set.anyDeclined = 1;
  }
}

export function formTangents(set: TwinSet, part: u32, parts: u32): void {
  for (let group = set.groups; group.count != 0; group = group.next) {
    const first = group.startOf(part, parts);
    const end = group.startOf(part + 1, parts);
    if (group.tangent) call_indirect<void>(group.tangent, first, end);
    else formEachTangent(first, end);
  }
}
