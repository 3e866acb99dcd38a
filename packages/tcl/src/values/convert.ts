import { checkListLength, checkNesting, checkStringLength, fail, quoted } from '../errors.js';
import { isBlank } from '../syntax/characters.js';
import { typographyHint } from '../text/hints.js';
import { quoteElement, splitList } from './list-text.js';
import { formatDouble, parseNumber } from './number-text.js';
import { Dict, List, Literal, Real, type Numeric, type Value } from './value.js';

export function toText(value: Value): string {
  if (typeof value === 'string') return value;
  if (typeof value === 'number') {
    return Number.isSafeInteger(value) ? `${value}` : formatDouble(value);
  }
  if (typeof value === 'bigint') return value.toString();
  if (value.text !== undefined) return value.text;
  return value instanceof Real ? formatDouble(value.value) : collectionText(value as List, 0);
}

function collectionText(collection: List | Dict, depth: number): string {
  if (collection.text !== undefined) return collection.text;
  checkNesting(depth, 'lists are');
  let length = 0;
  const words = itemsOf(collection).map((item, index) => {
    const isNested = item instanceof List || item instanceof Dict;
    const word = quoteElement(isNested ? collectionText(item, depth + 1) : toText(item), !index);
    checkStringLength((length += word.length + 1));
    return word;
  });
  return (collection.text = words.join(' '));
}

export function asNumeric(value: Value): Numeric | undefined {
  if (typeof value === 'string') return parseNumber(value);
  if (typeof value !== 'object') return value;
  if (value instanceof Literal) {
    if (value.number === undefined) value.number = parseNumber(value.text) ?? null;
    return value.number ?? undefined;
  }
  if (value instanceof Real) return value;
  return itemsOf(value).length === 1 ? parseNumber(toText(value)) : undefined;
}

export function isInteger(value: Numeric | undefined): value is number | bigint {
  return Number.isSafeInteger(value) || typeof value === 'bigint';
}

export function magnitude(value: Numeric): number {
  if (typeof value === 'number') return value;
  return typeof value === 'bigint' ? Number(value) : value.value;
}

export function expected(what: string, value: Value): never {
  const text = toText(value);
  const octal = /^\s*[+-]?0\d*[89]\d*\s*$/.test(text) ? ' (looks like invalid octal number)' : '';
  const hint = octal + typographyHint(text);
  return fail(`expected ${what} but got ${quoted(text)}${hint}`, 'TCL VALUE NUMBER');
}

/** The value as a number, or undefined if it is none. `NaN` is none; `Inf` is one. */
export function tryNumber(value: Value): number | undefined {
  if (typeof value === 'number') return Number.isNaN(value) ? undefined : value;
  const numeric = asNumeric(value);
  if (numeric === undefined) return undefined;
  const number = magnitude(numeric);
  return Number.isNaN(number) ? undefined : number;
}

export function toNumber(value: Value): number {
  return tryNumber(value) ?? expected('floating-point number', value);
}

/** The value as a safe integer, or undefined. A whole double such as `3.0` is not an integer. */
export function tryInteger(value: Value): number | undefined {
  const numeric = asNumeric(value);
  return Number.isSafeInteger(numeric) ? (numeric as number) : undefined;
}

export function toInteger(value: Value): number {
  const whole = toWhole(value);
  return typeof whole === 'number' ? whole : fail('integer value too large to represent');
}

export function toWhole(value: Value): number | bigint {
  const numeric = asNumeric(value);
  return isInteger(numeric) ? numeric : expected('integer', value);
}

export function booleanWord(text: string): boolean | undefined {
  if (/^(?:t|tr|tru|true|y|ye|yes|on)$/i.test(text)) return true;
  return /^(?:f|fa|fal|fals|false|n|no|of|off)$/i.test(text) ? false : undefined;
}

export function toBoolean(value: Value): boolean {
  if (value === 1) return true;
  if (value === 0) return false;
  const number = tryNumber(value);
  if (number !== undefined) return number !== 0;
  return booleanWord(toText(value)) ?? expected('boolean value', value);
}

export function asList(value: Value): List {
  if (value instanceof List) return value;
  if (value instanceof Literal) return (value.list ??= new List(splitList(value.text)));
  if (typeof value === 'string') return new List(splitList(value));
  if (!(value instanceof Dict)) return new List([value]);
  const items: Value[] = [];
  for (const [key, item] of value.entries) items.push(key, item);
  return new List(items);
}

/** The elements, uncopied: valid until a script next runs. */
export function itemsOf(value: Value): readonly Value[] {
  return asList(value).items;
}

export function toList(value: Value): Value[] {
  return itemsOf(value).slice();
}

/** The elements, or undefined if braces or quotes do not balance. */
export function tryList(value: Value): Value[] | undefined {
  try {
    return toList(value);
  } catch {
    return undefined;
  }
}

export function asDict(value: Value): Dict {
  if (value instanceof Dict) return value;
  const keeper = value instanceof Literal || value instanceof List ? value : undefined;
  if (keeper?.dict) return keeper.dict;
  const items = itemsOf(value);
  if (items.length % 2) fail('missing value to go with key', 'TCL VALUE DICTIONARY');
  const entries = new Map<string, Value>();
  for (let i = 0; i < items.length; i += 2) entries.set(toText(items[i]), items[i + 1]);
  const dict = new Dict(entries);
  if (keeper) keeper.dict = dict;
  return dict;
}

/** Wraps long text that is about to be stored, so that it is split into a list only once. */
export function keepable(value: Value): Value {
  return typeof value === 'string' && value.length > 24 ? new Literal(value) : value;
}

export function joinTexts(values: readonly Value[], separator: string): string {
  let length = -separator.length;
  const texts = values.map((value) => {
    const text = toText(value);
    checkStringLength((length += text.length + separator.length));
    return text;
  });
  return texts.join(separator);
}

function trimForConcat(text: string): string {
  let start = 0;
  let end = text.length;
  while (start < end && isBlank(text.charCodeAt(start))) start++;
  while (end > start && isBlank(text.charCodeAt(end - 1))) end--;
  return text.slice(start, end < text.length && text[end - 1] === '\\' ? end + 1 : end);
}

export function concatenate(values: readonly Value[]): Value {
  if (values.every((value) => value instanceof List && toText(value.items[0] ?? '')[0] !== '#')) {
    const lists = values.map(itemsOf);
    checkListLength(lists.reduce((sum, items) => sum + items.length, 0));
    return new List(([] as Value[]).concat(...lists));
  }
  const texts = values.map((value) => trimForConcat(toText(value)));
  return joinTexts(texts.filter(Boolean), ' ');
}

/** Reads `3`, `end`, `end-1` or `2+1`, where `end` stands for `last`. */
export function tryIndex(value: Value, last: number): number | undefined {
  if (Number.isSafeInteger(value)) return value as number;
  const text = toText(value);
  if (text === 'end' || text === 'e' || text === 'en') return last;
  const plain = tryInteger(value);
  if (plain !== undefined) return plain;
  const sum = /^\s*(end|[+-]?\w+)([+-])([+-]?\w+)\s*$/.exec(text);
  if (!sum) return undefined;
  const base = sum[1] === 'end' ? last : tryInteger(sum[1]);
  const offset = tryInteger(sum[3]);
  if (base === undefined || offset === undefined) return undefined;
  return sum[2] === '+' ? base + offset : base - offset;
}

export function toIndex(value: Value, last: number): number {
  const forms = 'integer?[+-]integer? or end?[+-]integer?';
  return (
    tryIndex(value, last) ??
    fail(`bad index ${quoted(toText(value))}: must be ${forms}`, 'TCL VALUE INDEX')
  );
}
