import { checkListLength, fail } from '../errors.js';
import { LIMITS } from '../limits.js';
import type { Step } from '../runtime/frame.js';
import { writeVariable } from '../runtime/variables.js';
import { compileWord } from '../runtime/words.js';
import type { Word } from '../syntax/parser.js';
import { asList, concatenate, itemsOf, joinTexts, toIndex, toInteger } from '../values/convert.js';
import { toText, tryIndex } from '../values/convert.js';
import { List, type Value } from '../values/value.js';
import type { Table } from './table.js';
import { updating } from './variables.js';

/** A single index argument may itself be a list of indices. */
function indexPath(indices: readonly Value[]): readonly Value[] {
  return indices.length === 1 && tryIndex(indices[0], 0) === undefined
    ? itemsOf(indices[0])
    : indices;
}

function elementAt(list: Value, indices: readonly Value[]): Value {
  let value = list;
  for (const index of indexPath(indices)) {
    const items = itemsOf(value);
    value = items[toIndex(index, items.length - 1)] ?? '';
  }
  return value;
}

function compileIndexing(words: readonly Word[]): Step | undefined {
  if (words.length !== 2) return undefined;
  const [getList, getIndex] = words.map(compileWord);
  return (frame) => {
    const list = getList(frame);
    const index = getIndex(frame);
    if (!Number.isSafeInteger(index)) return elementAt(list, [index]);
    return itemsOf(list)[index as number] ?? '';
  };
}

function withElement(value: Value, path: readonly Value[], depth: number, item: Value): Value {
  if (depth === path.length) return item;
  const list = asList(value);
  const { items } = list;
  const index = toIndex(path[depth], items.length - 1);
  if (index < 0 || index > items.length)
    fail('list index out of range', 'TCL OPERATION LSET BADINDEX');
  return list.with(index, withElement(items[index] ?? '', path, depth + 1, item));
}

function spliced(items: readonly Value[], start: number, end: number, added: Value[]): List {
  checkListLength(items.length - (end - start) + added.length);
  return new List(items.slice(0, start).concat(added, items.slice(end)));
}

/** The start and end, for `slice`, of the range from one index to another. */
export function rangeOf(first: Value, last: Value, length: number): [start: number, end: number] {
  const start = Math.min(Math.max(toIndex(first, length - 1), 0), length);
  return [start, Math.max(start, Math.min(toIndex(last, length - 1) + 1, length))];
}

function split(text: string, separators: string): string[] {
  if (text === '') return [];
  if (separators === '') {
    checkListLength(text.length);
    return [...text];
  }
  if (separators.length === 1 && text.length < LIMITS.listLength) return text.split(separators);
  const items: string[] = [];
  let from = 0;
  for (let at = 0; at < text.length; at++) {
    if (!separators.includes(text[at])) continue;
    checkListLength(items.push(text.slice(from, at)));
    from = at + 1;
  }
  items.push(text.slice(from));
  return items;
}

export const LIST_COMMANDS: Table = {
  'list ?arg ...?': (args) => new List(args),
  'llength list': (args) => itemsOf(args[0]).length,
  'lindex list ?index ...?': {
    run: (args) => elementAt(args[0], args.slice(1)),
    specialise: compileIndexing,
  },
  'lrange list first last': ([list, first, last]) => {
    const items = itemsOf(list);
    return new List(items.slice(...rangeOf(first, last, items.length)));
  },
  'linsert list index ?element ...?': ([list, index, ...added]) => {
    const items = itemsOf(list);
    const at = Math.max(0, toIndex(index, items.length));
    return spliced(items, at, at, added);
  },
  'lreplace list first last ?element ...?': ([list, first, last, ...added]) => {
    const items = itemsOf(list);
    return spliced(items, ...rangeOf(first, last, items.length), added);
  },
  'lset listVar ?index ...? value': updating((old, args) => {
    const item = args.pop()!;
    return withElement(
      old ?? fail("can't read the list: no such variable"),
      indexPath(args),
      0,
      item,
    );
  }),
  'lassign list ?varName ...?': ([list, ...names], frame) => {
    const items = itemsOf(list);
    names.forEach((name, i) => writeVariable(frame, toText(name), items[i] ?? ''));
    return new List(items.slice(names.length));
  },
  'lrepeat count ?value ...?': ([word, ...values]) => {
    const count = toInteger(word);
    if (count < 0) fail(`bad count "${count}": must be integer >= 0`);
    checkListLength(count * values.length);
    const items = new Array<Value>(count * values.length);
    for (let i = 0; i < items.length; i++) items[i] = values[i % values.length];
    return new List(items);
  },
  'lreverse list': ([list]) => new List(itemsOf(list).toReversed()),
  'concat ?arg ...?': concatenate,
  'join list ?joinString?': ([list, separator = ' ']) =>
    joinTexts(itemsOf(list), toText(separator)),
  'split string ?splitChars?': ([text, separators = ' \t\n\r\u00a0']) =>
    new List(split(toText(text), toText(separators))),
};
