import type { Component, Description } from '../declarations/component.js';
import type { ParameterSet, Values } from '../declarations/parameter.js';
import type { HeatedTwin, ThermalTraits } from './heating.js';
import { defineCompositeLaw, type Law, type LawPoint, type LawTwin } from './law.js';
import type { RowTwin } from './point-row.js';
import type { PointTwin } from './twin.js';

/** One point's history by name. It is a window on flat memory: do not keep it or spread it. */
export type History<Name extends string> = Record<Name, number>;

interface RuleTraits<Name extends string> {
  readonly initialTangent: number;
  readonly rateDependent?: boolean;
  readonly linear?: boolean;
  readonly twin?: LawTwin;
  readonly pointTwin?: PointTwin;
  readonly rowTwin?: RowTwin;
  readonly heatedTwin?: HeatedTwin;
  readonly thermal?: ThermalTraits;
  /** Sets the history values that do not start at zero. */
  start?(history: History<Name>): void;
  /** Results beyond stress, strain and tangent, by name. */
  readonly reports?: Readonly<Record<string, (history: Readonly<History<Name>>) => number>>;
}

/** A law that keeps its trials cheap, and works out what follows from history at commit. */
interface SplitRule<Name extends string> extends RuleTraits<Name> {
  respond(past: Readonly<History<Name>>, point: LawPoint): void;
  commit?(history: History<Name>, point: Readonly<LawPoint>): void;
}

/** A law written as one step from the committed state. A trial takes that step on a copy. */
interface SteppingRule<Name extends string> extends RuleTraits<Name> {
  advance(state: History<Name>, point: LawPoint): void;
}

export type LawRule<Name extends string> = SplitRule<Name> | SteppingRule<Name>;

export interface LawDeclaration<
  Set extends ParameterSet,
  Name extends string,
> extends Description<Set> {
  readonly history: readonly Name[];
  create(values: Values<Set>): LawRule<NoInfer<Name>>;
}

interface Window {
  $values: Float64Array;
  $at: number;
}

const NO_VALUES = new Float64Array(0);

/** A class with an accessor for each name. V8 inlines them, so a name costs what an index does. */
function windowClass<Name extends string>(
  names: readonly Name[],
): new () => Window & History<Name> {
  class HistoryWindow implements Window {
    $values: Float64Array = NO_VALUES;
    $at = 0;
  }
  names.forEach((name, slot) =>
    Object.defineProperty(HistoryWindow.prototype, name, {
      get(this: Window): number {
        return this.$values[this.$at + slot];
      },
      set(this: Window, value: number): void {
        this.$values[this.$at + slot] = value;
      },
    }),
  );
  return HistoryWindow as new () => Window & History<Name>;
}

function lawOf<Name extends string>(
  rule: LawRule<Name>,
  window: Window & History<Name>,
  historyNames: readonly Name[],
): Law {
  const historySize = historyNames.length;
  const over = (values: Float64Array, at: number): History<Name> => {
    window.$values = values;
    window.$at = at;
    return window;
  };
  let respond: Law['respond'];
  let commit: Law['commit'];
  if ('advance' in rule) {
    const copy = new Float64Array(historySize);
    respond = (history, at, point) => {
      for (let i = 0; i < historySize; i++) copy[i] = history[at + i];
      rule.advance(over(copy, 0), point);
    };
    commit = (history, at, point) => rule.advance(over(history, at), point);
  } else {
    respond = (history, at, point) => rule.respond(over(history, at), point);
    commit = (history, at, point) => rule.commit?.(over(history, at), point);
  }
  const reports = rule.reports ?? {};
  const law: Law = {
    historySize,
    historyNames,
    initialTangent: rule.initialTangent,
    rateDependent: rule.rateDependent ?? false,
    linear: rule.linear ?? false,
    twin: rule.twin,
    pointTwin: rule.pointTwin,
    thermal: rule.thermal,
    start: (history, at) => rule.start?.(over(history, at)),
    respond,
    commit,
    report: (name, history, at) =>
      Object.hasOwn(reports, name) ? reports[name](over(history, at)) : undefined,
  };
  // These are not enumerable, so that a law that spreads this one and responds otherwise gets none.
  if (rule.rowTwin) Object.defineProperty(law, 'rowTwin', { value: rule.rowTwin });
  if (rule.heatedTwin) Object.defineProperty(law, 'heatedTwin', { value: rule.heatedTwin });
  return law;
}

/**
 * Declares a uniaxial law whose history is a few named numbers.
 *
 * @example
 * const noTension = defineLaw({
 *   name: 'NoTension',
 *   summary: 'Elastic in compression only.',
 *   parameters: { modulus: positive('elastic modulus') },
 *   history: [],
 *   create: ({ modulus }) => ({
 *     initialTangent: modulus,
 *     respond(_past, point) {
 *       point.tangent = point.strain > 0 ? 0 : modulus;
 *       point.stress = point.tangent * point.strain;
 *     },
 *   }),
 * });
 */
export function defineLaw<Set extends ParameterSet, const Name extends string = never>({
  history,
  create,
  ...description
}: LawDeclaration<Set, Name>): Component<'material', Set, Law> {
  let HistoryWindow: (new () => Window & History<Name>) | undefined;
  return defineCompositeLaw<Set>({
    ...description,
    create(values) {
      HistoryWindow ??= windowClass(history);
      return lawOf(create(values), new HistoryWindow(), history);
    },
  });
}
