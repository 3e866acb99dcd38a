import { checkStringLength, isTclError } from '../errors.js';
import type { Getter } from '../runtime/frame.js';
import { NO_HOLES, Operand, type Expression } from '../runtime/operand.js';
import { operandOfParts } from '../runtime/words.js';
import type { Part, Word } from '../syntax/parser.js';
import { asNumeric, toText } from '../values/convert.js';
import { Real, type Value } from '../values/value.js';
import { calculate, compileNode, expressionOf } from './compile.js';
import { HOLE, parseExpression } from './parse.js';

/** Text in which the spelling of a number could matter, or which is substituted a second time. */
const NEEDS_TEXT = /["{[$\\\uffff]|(?<![a-z])(?:eq|ne|in|ni)(?![a-z])/;

interface Template {
  /** The fixed text before, between and after the holes. */
  readonly texts: string[];
  readonly holes: Part[][];
}

/** A hole takes in the digits and letters that touch it, as in `$mass.` or `${a}${b}`. */
function templateOf(words: readonly Word[]): Template {
  const texts = [''];
  const holes: Part[][] = [];
  const parts = words.flatMap(({ constant, parts }, i) => [
    i > 0 ? ' ' : '',
    ...(constant === undefined ? parts : [toText(constant)]),
  ]);
  for (const part of parts) {
    const last = texts.length - 1;
    const touchesHole = last > 0 && texts[last] === '';
    if (typeof part === 'string') {
      const suffix = touchesHole ? /^[\w.]*/.exec(part)![0] : '';
      if (suffix !== '') holes[last - 1].push(suffix);
      texts[last] += part.slice(suffix.length);
    } else if (touchesHole) holes[last - 1].push(part);
    else {
      let start = texts[last].length;
      while (start > 0 && /[\w.]/.test(texts[last][start - 1])) start--;
      holes.push(start < texts[last].length ? [texts[last].slice(start), part] : [part]);
      texts[last] = texts[last].slice(0, start);
      texts.push('');
    }
  }
  return { texts, holes };
}

function compileTemplate(texts: readonly string[]): Expression | undefined {
  if (texts.some((text) => NEEDS_TEXT.test(text))) return undefined;
  try {
    return compileNode(parseExpression(texts.join(HOLE), undefined, true));
  } catch (thrown) {
    if (isTclError(thrown)) return undefined;
    throw thrown;
  }
}

/** The number that the value's text would be read as, if it is one. */
function numberAsWritten(value: Value): Value | undefined {
  if (typeof value === 'number') return value;
  const number = asNumeric(value instanceof Real && value.text !== undefined ? value.text : value);
  if (number !== undefined) return number;
  // `set a -$b` leaves two signs where b is negative.
  const text = toText(value);
  return /^--[\d.]/.test(text) ? asNumeric(text.slice(2)) : undefined;
}

/** Undefined unless all are numbers. Most are bare already, and need no second array. */
function numbersAsWritten(values: Value[]): Value[] | undefined {
  let numbers = values;
  for (let i = 0; i < values.length; i++) {
    const number = numberAsWritten(values[i]);
    if (number === undefined) return undefined;
    if (number === values[i]) continue;
    if (numbers === values) numbers = values.slice();
    numbers[i] = number;
  }
  return numbers;
}

/**
 * Unbraced `expr` substitutes its words and then parses the result. A signed number is one operand
 * wherever it lands, because a sign binds tighter than any operator. So while every substitution
 * gives a number, one parse of the text with holes serves all passes; otherwise the text is built.
 */
export function compileUnbraced(words: readonly Word[]): Getter {
  const { texts, holes } = templateOf(words);
  const operands = holes.map(operandOfParts);
  const expression = compileTemplate(texts);
  return (frame) => {
    const values = Operand.valuesIn(operands, frame, NO_HOLES);
    const numbers = numbersAsWritten(values);
    if (numbers !== undefined && expression !== undefined)
      return calculate(expression, frame, numbers);
    let text = texts[0];
    for (let i = 0; i < values.length; i++) {
      text += toText(values[i]) + texts[i + 1];
      checkStringLength(text.length);
    }
    return calculate(expressionOf(text, frame), frame);
  };
}
