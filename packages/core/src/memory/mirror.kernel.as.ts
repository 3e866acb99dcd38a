// The loop of mirror.ts.

@unmanaged
class Stretch {
  from: usize;
  to: usize;
  bytes: usize;
  next: Stretch;
}

/** Copies one part of a chain of stretches, whose head gives only their total and the first. */
export function copyPart(head: Stretch, part: u32, parts: u32): void {
  const pairs = <u64>(head.bytes >> 4);
  let first = (<isize>((pairs * part) / parts)) << 4;
  let end = (<isize>((pairs * (part + 1)) / parts)) << 4;
  for (let one = head.next; end > 0; one = one.next) {
    const bytes = <isize>one.bytes;
    const start = max(first, 0);
    if (start < bytes) memory.copy(one.to + start, one.from + start, min(end, bytes) - start);
    first -= bytes;
    end -= bytes;
  }
}
