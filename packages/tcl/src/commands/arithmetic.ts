import { fail } from '../errors.js';
import { calculate, expressionOf, resultOf, UNARY } from '../expr/compile.js';
import { MATH_FUNCTIONS } from '../expr/functions.js';
import { BINARY, negate } from '../expr/operators.js';
import { compileUnbraced } from '../expr/unbraced.js';
import type { Definition, Run, Step } from '../runtime/frame.js';
import { NO_HOLES, type Expression } from '../runtime/operand.js';
import type { Word } from '../syntax/parser.js';
import { joinTexts } from '../values/convert.js';
import { double } from '../values/value.js';
import type { Table } from './table.js';

function compileExpr(words: readonly Word[]): Step {
  const { constant } = words[0];
  if (words.length > 1 || constant === undefined) return compileUnbraced(words);
  let expression: Expression | undefined;
  return (frame) =>
    resultOf((expression ??= expressionOf(constant, frame))(frame, NO_HOLES), frame);
}

export const EXPR_COMMANDS: Table = {
  'expr arg ?arg ...?': {
    run: (args, frame) =>
      calculate(expressionOf(args.length === 1 ? args[0] : joinTexts(args, ' '), frame), frame),
    specialise: compileExpr,
  },
};

/** The commands of `tcl::mathfunc`. */
export function functionDefinitions(): [string, Definition][] {
  return Object.entries(MATH_FUNCTIONS).map(([name, { least, most, apply }]) => {
    const run: Run = (args, frame) => {
      if (args.length >= least && args.length <= most) return apply(args, frame);
      const problem = args.length < least ? 'not enough' : 'too many';
      return fail(`${problem} arguments for math function "${name}"`, 'TCL WRONGARGS');
    };
    return [name, { run }];
  });
}

/** The commands of `tcl::mathop`. */
export function operatorTable(): Table {
  const table: Record<string, Run> = {
    '- value ?value ...?': (args) =>
      args.length === 1 ? negate(args[0]) : args.reduce(BINARY['-']),
    '/ value ?value ...?': (args) =>
      (args.length === 1 ? [double(1), ...args] : args).reduce(BINARY['/']),
    '** ?value ...?': (args) => args.reduceRight((power, base) => BINARY['**'](base, power), 1),
    '! boolean': ([value]) => UNARY['!'](value),
    '~ integer': ([value]) => UNARY['~'](value),
  };
  for (const [operator, identity] of Object.entries({ '+': 0, '*': 1, '&': -1, '|': 0, '^': 0 })) {
    table[`${operator} ?value ...?`] = (args) => args.reduce(BINARY[operator], identity);
  }
  for (const operator of ['%', '<<', '>>', '!=', 'ne', 'in', 'ni']) {
    table[`${operator} value value`] = ([left, right]) => BINARY[operator](left, right);
  }
  for (const operator of ['<', '<=', '>', '>=', '==', 'eq']) {
    table[`${operator} ?value ...?`] = (args) =>
      +args.every((arg, i) => i === 0 || BINARY[operator](args[i - 1], arg) === 1);
  }
  return table;
}
