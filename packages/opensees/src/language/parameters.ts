import type { AnyParameter, ParameterSet } from '@ductile/core';
import type { Session } from '../session/session.js';
import { quote, suggestion, type Words } from './words.js';

/** Where a command departs from the declaration of its component. */
export interface Quirks {
  /** Reads a parameter in another way. */
  readonly readers?: Readonly<Record<string, (words: Words) => unknown>>;
  /** Further options, which give values to any parameters. */
  readonly options?: Readonly<Record<string, (words: Words) => object | void>>;
  /** Values that were read already, or that the command never takes (undefined). */
  readonly given?: object;
  /** Words that are not understood end the reading, and are not refused. */
  readonly lenient?: boolean;
  /**
   * Words that are not understood are passed over with a warning, as in OpenSees, but for the options
   * that are listed here: OpenSees honours those, so they are refused.
   */
  readonly overlookAllBut?: readonly string[];
}

/** OpenSees's codes for the resultants of a section. */
export const CHOICE_SPELLINGS: Readonly<Record<string, string>> = {
  P: 'axial',
  Mz: 'momentZ',
  My: 'momentY',
  Vy: 'shearY',
  Vz: 'shearZ',
  T: 'torsion',
};

const describe = ({ meaning, symbol }: AnyParameter): string =>
  symbol === undefined ? meaning : `${meaning} (${symbol})`;

function readChoice(words: Words, what: string, options: readonly string[]): string {
  const word = words.text(what);
  const found = [word, CHOICE_SPELLINGS[word]].find((option) => options.includes(option));
  if (found !== undefined) return found;
  const spellings = Object.keys(CHOICE_SPELLINGS).filter((code) =>
    options.includes(CHOICE_SPELLINGS[code]),
  );
  const known = spellings.length > 0 ? spellings : options;
  return words.fail(
    `the ${what} must be one of ${known.join(', ')}, not ${quote(word)}${suggestion(word, known)}`,
  );
}

/** Whether the next word could start a value of this parameter. */
function startsValue(words: Words, { shape }: AnyParameter): boolean {
  if (words.done || words.atFlag) return false;
  if (shape.form === 'list')
    return startsValue(words, shape.item) || (words.openNumberList() && words.atNumber);
  if (shape.form === 'record') return startsValue(words, Object.values(shape.fields)[0]);
  return shape.form === 'choice' || shape.form === 'text' || words.atNumber;
}

export function readValue(words: Words, session: Session, parameter: AnyParameter): unknown {
  const { shape } = parameter;
  const plain = shape.form === 'number' ? words.tryNumber() : undefined;
  if (plain !== undefined) return plain;
  const what = describe(parameter);
  switch (shape.form) {
    case 'number':
      return words.number(what);
    case 'integer':
      return words.integer(what);
    case 'switch':
      return words.atNumber ? words.integer(what) !== 0 : true;
    case 'text':
      return words.text(what);
    case 'choice':
      return readChoice(words, what, shape.options);
    case 'node':
      return session.nodes.read(words);
    case 'component':
      return session.specs(shape.kind).get(words.integer(what));
    case 'record':
      return readFields(words, session, shape.fields);
    case 'list': {
      const items: unknown[] = [];
      const more = (): boolean =>
        startsValue(words, shape.item) || (words.openNumberList() && more());
      words.openNumberList();
      while (shape.length === undefined ? more() : items.length < shape.length) {
        items.push(readValue(words, session, shape.item));
      }
      return items;
    }
  }
}

function readFields(words: Words, session: Session, fields: ParameterSet): object {
  const values: Record<string, unknown> = {};
  for (const name in fields) {
    if (fields[name].presence !== 'required' && !startsValue(words, fields[name])) break;
    values[name] = readValue(words, session, fields[name]);
  }
  return values;
}

/** Reports words that have been passed over, with the option that the first may have been meant for. */
export function warnIgnored(
  words: Words,
  session: Session,
  ignored: readonly string[],
  options: readonly string[] = [],
): void {
  const hint = suggestion(ignored[0], options);
  session.warn('ignored-words', `${words.subject}: ${quote(ignored.join(' '))} is ignored${hint}`);
}

/** A declaration's parameters, by the way in which a command names them. */
interface Syntax {
  readonly unflagged: readonly string[];
  readonly byFlag: ReadonlyMap<string, string>;
}

/** Worked out once for each declaration, which never changes. */
const syntaxes = new WeakMap<ParameterSet, Syntax>();

function syntaxOf(parameters: ParameterSet): Syntax {
  const known = syntaxes.get(parameters);
  if (known !== undefined) return known;
  const syntax = { unflagged: [] as string[], byFlag: new Map<string, string>() };
  for (const [name, { flag }] of Object.entries(parameters)) {
    if (flag === undefined) syntax.unflagged.push(name);
    else if (!syntax.byFlag.has(flag)) syntax.byFlag.set(flag, name);
  }
  syntaxes.set(parameters, syntax);
  return syntax;
}

const required = (parameters: ParameterSet, names: readonly string[]): AnyParameter[] =>
  names.map((name) => parameters[name]).filter(({ presence }) => presence === 'required');

const flagsOf = ({ byFlag }: Syntax, options: object): string[] => [
  ...byFlag.keys(),
  ...Object.keys(options),
];

const NONE = {};

/**
 * Reads the rest of a command by a declaration: parameters without a flag in their order, and those
 * with one wherever it stands.
 */
export function readParameters(
  words: Words,
  session: Session,
  parameters: ParameterSet,
  { readers = NONE, options = NONE, given = NONE, lenient = false, overlookAllBut }: Quirks = NONE,
): Record<string, unknown> {
  // V8 gives a spread copy that then grows a hidden class of its own, which slows all who read it.
  const values = Object.assign<Record<string, unknown>, object>({}, given);
  const syntax = syntaxOf(parameters);
  const positional =
    given === NONE ? syntax.unflagged : syntax.unflagged.filter((name) => !(name in given));
  let next = 0;
  const overlooked: string[] = [];
  while (!words.done) {
    const word = words.atNumber ? '' : (words.peek() ?? '');
    let name = word === '' ? undefined : syntax.byFlag.get(word);
    if (word !== '' && Object.hasOwn(options, word)) {
      words.text('option');
      Object.assign(values, options[word](words));
      continue;
    }
    if (name !== undefined) words.text('option');
    else if (next < positional.length && !words.atFlag) name = positional[next++];
    else if (
      overlookAllBut?.includes(word) === false &&
      required(parameters, positional.slice(next)).length === 0
    ) {
      next = positional.length;
      overlooked.push(words.text('word'));
      continue;
    } else break;
    const hasReader = readers !== NONE && name in readers;
    values[name] = hasReader ? readers[name](words) : readValue(words, session, parameters[name]);
  }
  if (overlooked.length > 0) warnIgnored(words, session, overlooked, flagsOf(syntax, options));
  const missing = next < positional.length ? required(parameters, positional.slice(next)) : [];
  if (missing.length > 0 && words.done) {
    words.fail(`too few arguments: it still needs the ${missing.map(describe).join(', the ')}`);
  }
  if (!lenient && !words.done) words.end(flagsOf(syntax, options));
  return values;
}
