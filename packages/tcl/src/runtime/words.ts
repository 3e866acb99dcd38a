import { checkStringLength } from '../errors.js';
import type { Part, VariableNode, Word } from '../syntax/parser.js';
import { toText } from '../values/convert.js';
import { valueOrJump } from './completion.js';
import type { Frame, Getter, Variable } from './frame.js';
import { NO_HOLES, Operand } from './operand.js';
import { compileScript, compileSubstitution } from './script.js';
import { lookUpOrMake, makeElement, Reference, refuseMissing } from './variables.js';
import { requireScalar, splitElement } from './variables.js';

function compileRead({ name: fullName, index }: VariableNode): Getter {
  const [name, fixedKey] = index ? [fullName, undefined] : splitElement(fullName);
  const reference = new Reference(name);
  if (!index && fixedKey === undefined) {
    return (frame) => reference.find(frame)?.value ?? refuseMissing(frame, name);
  }
  const subscript = operandOfParts(index ?? [fixedKey!]);
  return (frame) => {
    const key = toText(subscript.valueIn(frame, NO_HOLES));
    const element = reference.find(frame)?.elements?.get(key);
    return element?.value ?? refuseMissing(frame, `${name}(${key})`);
  };
}

export function compilePart(part: Part): Getter {
  if (typeof part === 'string') return () => part;
  if (part.kind === 'variable') return compileRead(part);
  if (part.commands.length === 1) return compileSubstitution(part.commands[0]);
  const script = compileScript(part);
  return (frame) => valueOrJump(script(frame));
}

export function compileParts(parts: readonly Part[]): Getter {
  if (parts.length === 1) return compilePart(parts[0]);
  const getters = parts.map(compilePart);
  return (frame) => {
    let text = '';
    for (let i = 0; i < getters.length; i++) {
      text += toText(getters[i](frame));
      checkStringLength(text.length);
    }
    return text;
  };
}

export function compileWord({ constant, parts }: Word): Getter {
  return constant === undefined ? compileParts(parts) : () => constant;
}

export function operandOfParts(parts: readonly Part[]): Operand {
  const [part] = parts;
  if (parts.length === 1 && typeof part === 'string') return Operand.constant(part);
  const isVariable = parts.length === 1 && typeof part !== 'string' && part.kind === 'variable';
  if (isVariable && !part.index && splitElement(part.name)[1] === undefined) {
    return Operand.scalar(new Reference(part.name));
  }
  return Operand.computed(compileParts(parts));
}

export function operandOfWord({ constant, parts }: Word): Operand {
  return constant === undefined ? operandOfParts(parts) : Operand.constant(constant);
}

/** A word that names a variable to be written. */
export interface Target {
  /** Substitutes what varies in the name, which comes before the words after it. */
  readonly key: ((frame: Frame) => string) | undefined;
  /** Finds or makes the scalar or element. */
  readonly variable: (frame: Frame, key: string) => Variable;
}

/** Splits the word `a($i,x)` into `a` and the parts of its index. */
function elementParts(word: Word): [name: string, index: Part[]] | undefined {
  const parts = word.constant === undefined ? [...word.parts] : [toText(word.constant)];
  const [first, last] = [parts[0], parts[parts.length - 1]];
  if (typeof first !== 'string' || typeof last !== 'string') return undefined;
  const open = first.indexOf('(');
  if (open < 0 || !last.endsWith(')')) return undefined;
  parts[parts.length - 1] = last.slice(0, -1);
  parts[0] = (parts[0] as string).slice(open + 1);
  return [first.slice(0, open), parts.filter((part) => part !== '')];
}

export function compileTarget(word: Word): Target {
  const element = elementParts(word);
  if (!element && word.constant !== undefined) {
    const scalar = new Reference(toText(word.constant));
    return { key: undefined, variable: (frame) => requireScalar(scalar.make(frame), scalar.name) };
  }
  const getter = compileParts(element?.[1] ?? word.parts);
  const key = (frame: Frame): string => toText(getter(frame));
  if (!element) {
    return { key, variable: (frame, name) => requireScalar(lookUpOrMake(frame, name), name) };
  }
  const array = new Reference(element[0]);
  return { key, variable: (frame, index) => makeElement(array.make(frame), array.name, index) };
}
