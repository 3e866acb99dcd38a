// The twin of `TermList.addPlainly`.

@unmanaged
class Term {
  target: u32;
  source: u32;
  weight: f64;
}

export function add(first: usize, count: usize, target: usize, source: usize, scale: f64): void {
  for (const end = first + count * offsetof<Term>(); first < end; first += offsetof<Term>()) {
    const term = changetype<Term>(first);
    const address = target + 8 * term.target;
    const value = load<f64>(source + 8 * term.source);
    store<f64>(address, load<f64>(address) + scale * term.weight * value);
  }
}
