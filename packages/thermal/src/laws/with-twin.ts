import type { HeatedTwin, Law } from '@ductile/core';

/** The twin is not enumerable, so that a law that spreads this one and responds otherwise does not get it. */
export function withTwin(law: Law, twin: HeatedTwin | undefined): Law {
  return Object.defineProperty(law, 'heatedTwin', { value: twin });
}
