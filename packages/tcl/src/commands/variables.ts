import { checkStringLength, fail, quoted, wrongArguments } from '../errors.js';
import { add } from '../expr/operators.js';
import type { Definition, Frame, Getter, Step, Variable } from '../runtime/frame.js';
import { splitName } from '../runtime/namespace.js';
import { NO_HOLES, Operand } from '../runtime/operand.js';
import { linkVariable, lookUpOrMake, makeIn, readVariable } from '../runtime/variables.js';
import {
  refuseMissing,
  requireScalar,
  unsetVariable,
  writeVariable,
} from '../runtime/variables.js';
import { compileTarget, compileWord, operandOfWord } from '../runtime/words.js';
import type { Word } from '../syntax/parser.js';
import { asList, keepable, toText, toWhole, tryInteger } from '../values/convert.js';
import { List, type Value } from '../values/value.js';
import type { Table } from './table.js';

/** A command that works a variable's new value out from the old one and its other arguments. */
export function updating(
  update: (old: Value | undefined, args: Value[], frame: Frame) => Value,
): Definition {
  return {
    run(args, frame) {
      const name = toText(args[0]);
      const variable = requireScalar(lookUpOrMake(frame, name), name);
      return (variable.value = update(variable.value, args.slice(1), frame));
    },
    specialise(words) {
      const target = compileTarget(words[0]);
      const operands = words.slice(1).map(operandOfWord);
      const only = operands.length === 1 ? operands[0].compute : undefined;
      return (frame) => {
        const key = target.key === undefined ? '' : target.key(frame);
        const args = only ? [only(frame, NO_HOLES)] : Operand.valuesIn(operands, frame, NO_HOLES);
        const variable = target.variable(frame, key);
        return (variable.value = update(variable.value, args, frame));
      };
    },
  };
}

export function appendItems(old: Value | undefined, items: readonly Value[]): Value {
  let list = old === undefined ? new List([]) : asList(old);
  if (items.length === 0) return old ?? list;
  for (const item of items) list = list.with(list.items.length, item);
  return list;
}

export function appendTexts(old: Value | undefined, pieces: readonly Value[]): string {
  let text = toText(old ?? '');
  const before = text.length;
  for (const piece of pieces) checkStringLength((text += toText(piece)).length);
  // The engine keeps each appended piece apart, at 32 bytes apiece, until a search joins them up.
  if (text.length >> 21 !== before >> 21) /^/.test(text);
  return text;
}

export function increment(old: Value | undefined, step: Value): Value {
  if (Number.isSafeInteger(old) && step === 1 && old !== Number.MAX_SAFE_INTEGER)
    return (old as number) + 1;
  return add(toWhole(old ?? 0), toWhole(step));
}

function compileSet(words: readonly Word[]): Step | undefined {
  if (words.length === 1) return undefined;
  const { key, variable } = compileTarget(words[0]);
  const operand = operandOfWord(words[1]);
  const { compute } = operand;
  return (frame) => {
    const index = key === undefined ? '' : key(frame);
    const value = keepable(compute ? compute(frame, NO_HOLES) : operand.valueIn(frame, NO_HOLES));
    return (variable(frame, index).value = value);
  };
}

function compileIncrement(words: readonly Word[]): Step {
  const { key, variable } = compileTarget(words[0]);
  const getter: Getter | undefined = words[1] && compileWord(words[1]);
  return (frame) => {
    const index = key === undefined ? '' : key(frame);
    const step = getter === undefined ? 1 : getter(frame);
    const counter = variable(frame, index);
    return (counter.value = increment(counter.value, step));
  };
}

/** The frame that `1` or `#0` names, or undefined if the word is not a level. */
export function frameAt(frame: Frame, word: Value): Frame | undefined {
  const text = toText(word);
  if (!/^[#\d]/.test(text)) return undefined;
  const count = tryInteger(text.replace('#', '')) ?? NaN;
  const level = text[0] === '#' ? count : frame.level - count;
  let found: Frame | undefined = frame;
  while (found && found.level !== level) found = found.caller;
  return found ?? fail(`bad level ${quoted(text)}`, 'TCL LOOKUP LEVEL');
}

function upvar(args: Value[], frame: Frame): Value {
  const other = frameAt(frame, args.length % 2 ? args[0] : 1);
  if (!other) wrongArguments('upvar ?level? otherVar localVar ?otherVar localVar ...?');
  for (let at = args.length % 2; at < args.length; at += 2) {
    linkVariable(frame, toText(args[at + 1]), lookUpOrMake(other, toText(args[at])));
  }
  return '';
}

function linkLocally(frame: Frame, name: string, target: Variable): void {
  if (frame.layout) linkVariable(frame, splitName(name)[1], target);
}

export const VARIABLE_COMMANDS: Table = {
  'set varName ?newValue?': {
    run: ([name, value], frame) =>
      value === undefined
        ? readVariable(frame, toText(name))
        : writeVariable(frame, toText(name), value),
    specialise: compileSet,
  },
  'incr varName ?increment?': {
    run: updating((old, [step = 1]) => increment(old, step)).run,
    specialise: compileIncrement,
  },
  'append varName ?value ...?': updating((old, pieces) =>
    old === undefined && pieces.length === 0
      ? fail("can't read the variable: it is not set")
      : appendTexts(old, pieces),
  ),
  'lappend varName ?value ...?': updating(appendItems),
  'unset ?-nocomplain? ?--? ?name ...?': (args, frame) => {
    const names = args.map(toText);
    const isQuiet = names[0] === '-nocomplain' && !!names.shift();
    if (names[0] === '--') names.shift();
    for (const name of names) {
      if (!unsetVariable(frame, name) && !isQuiet) refuseMissing(frame, name, 'unset');
    }
    return '';
  },
  'global ?varName ...?': (args, frame) => {
    for (const arg of args) {
      const name = toText(arg);
      linkLocally(frame, name, makeIn(frame.machine.root, name));
    }
    return '';
  },
  'variable ?name value ...? ?name?': (args, frame) => {
    for (let at = 0; at < args.length; at += 2) {
      const name = toText(args[at]);
      const variable = makeIn(frame.namespace, name);
      variable.isPinned = true;
      if (at + 1 < args.length) requireScalar(variable, name).value = args[at + 1];
      linkLocally(frame, name, variable);
    }
    return '';
  },
  'upvar ?level? otherVar localVar ?otherVar localVar ...?': upvar,
};
