import { fail, quoted } from '../errors.js';
import { valueOrJump } from '../runtime/completion.js';
import type { Command, Frame } from '../runtime/frame.js';
import type { Namespace } from '../runtime/namespace.js';
import { NO_HOLES, Operand, type Expression } from '../runtime/operand.js';
import { compileParts, operandOfParts } from '../runtime/words.js';
import { suggestion } from '../text/hints.js';
import { asNumeric, isInteger, magnitude, toBoolean, toText } from '../values/convert.js';
import { toInteger } from '../values/convert.js';
import { formatToPrecision } from '../values/number-text.js';
import { Literal, Real, type Value } from '../values/value.js';
import { MATH_FUNCTIONS } from './functions.js';
import { add, affirm, BINARY, compare, complement, doubleResult, negate } from './operators.js';
import { refuseDomain } from './operators.js';
import { parseExpression, type Node, type Operation } from './parse.js';

const LONGEST_NESTED_CHAIN = 8;
const { '-': subtract, '*': multiply, '/': divide } = BINARY;

export const UNARY: Readonly<Record<string, (value: Value) => Value>> = {
  '-': negate,
  '+': affirm,
  '~': complement,
  '!': (value) => (toBoolean(value) ? 0 : 1),
};

/** The commonest operators have closures of their own, so that the engine can inline them. */
function compileOperation(left: Operand, { operator, right: node }: Operation): Expression {
  const right = operandOf(node);
  const apply = BINARY[operator];
  const { compute } = right;
  if (node.kind === 'word' && compute !== undefined && operator !== '&&' && operator !== '||') {
    return (frame, holes) => apply(left.valueIn(frame, holes), compute(frame, holes));
  }
  switch (operator) {
    case '+':
      return (frame, holes) => add(left.valueIn(frame, holes), right.valueIn(frame, holes));
    case '-':
      return (frame, holes) => subtract(left.valueIn(frame, holes), right.valueIn(frame, holes));
    case '*':
      return (frame, holes) => multiply(left.valueIn(frame, holes), right.valueIn(frame, holes));
    case '/':
      return (frame, holes) => divide(left.valueIn(frame, holes), right.valueIn(frame, holes));
    case '<':
      return (frame, holes) =>
        compare(left.valueIn(frame, holes), right.valueIn(frame, holes)) < 0 ? 1 : 0;
    case '<=':
      return (frame, holes) =>
        compare(left.valueIn(frame, holes), right.valueIn(frame, holes)) <= 0 ? 1 : 0;
    case '>':
      return (frame, holes) =>
        compare(left.valueIn(frame, holes), right.valueIn(frame, holes)) > 0 ? 1 : 0;
    case '&&':
      return (frame, holes) =>
        +(toBoolean(left.valueIn(frame, holes)) && toBoolean(right.valueIn(frame, holes)));
    case '||':
      return (frame, holes) =>
        +(toBoolean(left.valueIn(frame, holes)) || toBoolean(right.valueIn(frame, holes)));
  }
  return (frame, holes) => apply(left.valueIn(frame, holes), right.valueIn(frame, holes));
}

function compileChain(first: Operand, rest: readonly Operation[]): Expression {
  if (rest.length <= LONGEST_NESTED_CHAIN) {
    const before = (left: Operand, operation: Operation): Operand =>
      Operand.computed(compileOperation(left, operation));
    return compileOperation(rest.slice(0, -1).reduce(before, first), rest[rest.length - 1]);
  }
  // Each operation reads its left operand before anything else runs, so recursion cannot spoil it.
  let soFar: Value = 0;
  const left = Operand.computed(() => soFar);
  const steps = rest.map((operation) => compileOperation(left, operation));
  return (frame, holes) => {
    soFar = first.valueIn(frame, holes);
    for (const step of steps) soFar = step(frame, holes);
    return soFar;
  };
}

function compileCall(name: string, operands: readonly Operand[]): Expression {
  let command: Command | undefined;
  let epoch = -1;
  let namespace: Namespace | undefined;
  return (frame, holes) => {
    const args = Operand.valuesIn(operands, frame, holes);
    if (epoch !== frame.machine.commandEpoch || namespace !== frame.namespace) {
      epoch = frame.machine.commandEpoch;
      namespace = frame.namespace;
      command = namespace.findCommand(`tcl::mathfunc::${name}`);
    }
    if (command) return valueOrJump(command.run(args, frame));
    const hint = suggestion(name, Object.keys(MATH_FUNCTIONS));
    return fail(`unknown math function ${quoted(name)}${hint}`, 'TCL LOOKUP COMMAND');
  };
}

function operandOf(node: Node): Operand {
  if (node.kind === 'constant') return Operand.constant(node.value);
  if (node.kind === 'hole') return Operand.hole(node.index);
  return node.kind === 'word' ? operandOfParts(node.parts) : Operand.computed(compileNode(node));
}

export function compileNode(node: Node): Expression {
  switch (node.kind) {
    case 'constant': {
      const { value } = node;
      return () => value;
    }
    case 'word':
      return compileParts(node.parts);
    case 'hole': {
      const { index } = node;
      return (_, holes) => holes[index];
    }
    case 'unary': {
      const apply = UNARY[node.operator];
      const operand = operandOf(node.operand);
      return (frame, holes) => apply(operand.valueIn(frame, holes));
    }
    case 'chain':
      return compileChain(operandOf(node.first), node.rest);
    case 'choice': {
      const [test, yes, no] = [node.test, node.yes, node.no].map(compileNode);
      return (frame, holes) => (toBoolean(test(frame, holes)) ? yes : no)(frame, holes);
    }
    case 'call':
      return compileCall(node.name, node.args.map(operandOf));
  }
}

function compileText(text: string): Expression {
  return compileNode(parseExpression(text));
}

export function expressionOf(value: Value, frame: Frame): Expression {
  if (!(value instanceof Literal)) return frame.machine.expressions.get(toText(value), compileText);
  return (value.expression ??= compileNode(
    parseExpression(value.text, value.origin),
  )) as Expression;
}

/** The result of `expr`: a number loses its spelling, and takes that of `tcl_precision`. */
export function resultOf(value: Value, frame: Frame): Value {
  if (Number.isSafeInteger(value)) return value;
  const number = asNumeric(value);
  if (number === undefined) return value;
  if (isInteger(number)) return number;
  const precision = frame.machine.precision.value ?? 0;
  if (precision === 0 && typeof number === 'number')
    return number === number ? number : refuseDomain();
  if (precision === 0 && (number as Real).text === undefined) return number;
  const digits = toInteger(precision);
  if (digits < 0 || digits > 17) fail('tcl_precision must be from 0 to 17');
  const x = magnitude(number);
  return digits === 0 ? doubleResult(x) : new Real(x, formatToPrecision(x, digits));
}

export function calculate(expression: Expression, frame: Frame, holes = NO_HOLES): Value {
  return resultOf(expression(frame, holes), frame);
}

/** A condition, which is parsed when it is first tested. */
export function compileCondition(value: Value): (frame: Frame) => boolean {
  let expression: Expression | undefined;
  return (frame) => toBoolean((expression ??= expressionOf(value, frame))(frame, NO_HOLES));
}
