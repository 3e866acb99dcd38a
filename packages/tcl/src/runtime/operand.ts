import type { Value } from '../values/value.js';
import type { Frame } from './frame.js';
import { refuseMissing, type Reference } from './variables.js';

/** `holes` are the numbers substituted into an unbraced expression. */
export type Expression = (frame: Frame, holes: readonly Value[]) => Value;

export const NO_HOLES: readonly Value[] = [];

/**
 * A word of a command, or one side of an operator. Most are a constant, a scalar or a hole, which
 * `valueIn` reads in place: V8 can inline that, and cannot inline a call of one closure among many.
 */
export class Operand {
  private constructor(
    private readonly constant: Value | undefined,
    private readonly scalar: Reference | undefined,
    private readonly hole: number,
    /** A command that can recurse calls this itself, which takes less of the stack. */
    readonly compute: Expression | undefined,
  ) {}

  static constant(value: Value): Operand {
    return new Operand(value, undefined, -1, undefined);
  }

  static scalar(reference: Reference): Operand {
    return new Operand(undefined, reference, -1, undefined);
  }

  static hole(index: number): Operand {
    return new Operand(undefined, undefined, index, undefined);
  }

  static computed(compute: Expression): Operand {
    return new Operand(undefined, undefined, -1, compute);
  }

  /** Their values, from left to right, in a new array. */
  static valuesIn(operands: readonly Operand[], frame: Frame, holes: readonly Value[]): Value[] {
    const values = new Array<Value>(operands.length);
    for (let i = 0; i < operands.length; i++) {
      // Called from here, so that a recursion takes less of the stack.
      const { compute } = operands[i];
      values[i] = compute === undefined ? operands[i].valueIn(frame, holes) : compute(frame, holes);
    }
    return values;
  }

  valueIn(frame: Frame, holes: readonly Value[]): Value {
    const { compute, constant, scalar } = this;
    if (compute !== undefined) return compute(frame, holes);
    if (constant !== undefined) return constant;
    if (scalar === undefined) return holes[this.hole];
    return scalar.find(frame)?.value ?? refuseMissing(frame, scalar.name);
  }
}
