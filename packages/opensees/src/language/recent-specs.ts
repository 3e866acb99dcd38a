import type { AnyComponent, Spec } from '@ductile/core';
import type { Words } from './words.js';

type Given = Readonly<Record<string, unknown>>;

interface Made {
  readonly names: readonly string[];
  readonly given: Given;
  readonly spec: Spec;
}

/** Loops take turns between a few kinds of member, such as columns and beams in two directions. */
const MOST_KEPT = 4;

function isMadeFrom(made: Made, names: readonly string[], given: Given): boolean {
  if (made.names.length !== names.length) return false;
  for (let i = 0; i < names.length; i++) {
    const name = names[i];
    if (made.names[i] !== name || !Object.is(made.given[name], given[name])) return false;
  }
  return true;
}

/**
 * Lets elements that are written alike share one spec, as they do in TypeScript. It is not for
 * materials or sections, whose identity decides how fibres are grouped.
 */
export class RecentSpecs {
  private readonly byComponent = new Map<AnyComponent, Made[]>();

  build<Kind extends string, Mechanics>(
    words: Words,
    component: AnyComponent<Kind, Mechanics>,
    given: Given,
  ): Spec<Kind, Mechanics> {
    let recent = this.byComponent.get(component);
    if (recent === undefined) this.byComponent.set(component, (recent = []));
    const names = Object.keys(given);
    for (let i = 0; i < recent.length; i++) {
      if (isMadeFrom(recent[i], names, given)) return recent[i].spec as Spec<Kind, Mechanics>;
    }
    const spec = words.build(component, given);
    if (recent.push({ names, given, spec }) > MOST_KEPT) recent.shift();
    return spec;
  }
}
