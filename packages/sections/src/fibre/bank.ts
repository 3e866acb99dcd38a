import type { Law, LawPoint, SectionTwins } from '@ductile/core';

/** The state of a group of fibres at all the points of a site. */
export interface Bank {
  /**
   * Copies the committed history of a slot, and sets the converged stress and tangent of `point`,
   * which holds the converged strain. `place` is an index into the site's points.
   */
  inspect(place: number, slot: number, history: Float64Array, point: LawPoint): void;
}

/** Does in a kernel what a `ScalarBank` does, on the same arrays. */
export interface BankCall {
  respond(): void;
  commit(): void;
  /** Present if an element's twin can make the same calls. */
  twin?(twins: SectionTwins): void;
}

export function virginHistory(law: Law): Float64Array {
  const history = new Float64Array(law.historySize);
  law.start(history, 0);
  return history;
}

/** Linear fibres have no state: the section holds their sum as one matrix. */
export function linearBank(law: Law): Bank {
  return {
    inspect(_place, _slot, history, point) {
      history.set(virginHistory(law));
      law.respond(history, 0, point);
    },
  };
}
