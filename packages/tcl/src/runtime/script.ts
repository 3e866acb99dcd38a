import { checkListLength, fail, quoted } from '../errors.js';
import { Parser, type CommandNode, type ScriptNode } from '../syntax/parser.js';
import { suggestion, typographyHint } from '../text/hints.js';
import { itemsOf, toText } from '../values/convert.js';
import { List, Literal, type Value } from '../values/value.js';
import { recover, valueOrJump } from './completion.js';
import type { Command, Frame, Outcome, Step } from './frame.js';
import type { Namespace } from './namespace.js';
import { NO_HOLES } from './operand.js';
import { compileWord, operandOfWord } from './words.js';

function invokeUnknown(name: string, args: Value[], frame: Frame): Outcome {
  const { root } = frame.machine;
  const handler = root.commands.get('unknown');
  if (handler) return handler.run([name, ...args], frame);
  const known = [...frame.namespace.commands.keys(), ...root.commands.keys()];
  const hint = typographyHint(name) || suggestion(name, known);
  return fail(`invalid command name ${quoted(name)}${hint}`, 'TCL LOOKUP COMMAND');
}

/** Runs the command that the first word names. */
export function invoke(words: readonly Value[], frame: Frame): Outcome {
  if (words.length === 0) return '';
  const name = toText(words[0]);
  const command = frame.namespace.findCommand(name);
  const args = words.slice(1);
  return command ? command.run(args, frame) : invokeUnknown(name, args, frame);
}

/** One command in a script. It is compiled when first reached, and again if its name is reused. */
class Site {
  private epoch = -1;
  private namespace: Namespace | undefined = undefined;
  private command: Command | undefined = undefined;
  private step: Step | undefined = undefined;
  private readonly name: string | undefined;

  constructor(readonly node: CommandNode) {
    const { constant } = node.words[0];
    const isFixed = constant !== undefined && !node.words.some((word) => word.expand);
    this.name = isFixed ? toText(constant) : undefined;
  }

  stepFor(frame: Frame): Step {
    const isCurrent =
      this.epoch === frame.machine.commandEpoch && this.namespace === frame.namespace;
    return isCurrent ? this.step! : this.link(frame);
  }

  private link(frame: Frame): Step {
    const command = this.name === undefined ? undefined : frame.namespace.findCommand(this.name);
    if (this.step === undefined || command?.specialise !== this.command?.specialise) {
      const special = command?.specialise?.(this.node.words.slice(1));
      this.step = special ?? (this.name === undefined ? this.computedCall() : this.namedCall());
    }
    this.command = command;
    this.epoch = frame.machine.commandEpoch;
    this.namespace = frame.namespace;
    return this.step;
  }

  private namedCall(): Step {
    const { words, place } = this.node;
    const operands = words.slice(1).map(operandOfWord);
    return (frame) => {
      const args = new Array<Value>(operands.length);
      for (let i = 0; i < operands.length; i++) {
        const { compute } = operands[i];
        args[i] = compute ? compute(frame, NO_HOLES) : operands[i].valueIn(frame, NO_HOLES);
      }
      const { machine } = frame;
      // A substitution may have defined or renamed the command.
      this.stepFor(frame);
      if (place !== undefined) machine.place = place;
      const { command } = this;
      return command ? command.run(args, frame) : invokeUnknown(this.name!, args, frame);
    };
  }

  private computedCall(): Step {
    const { words, place } = this.node;
    const getters = words.map(compileWord);
    return (frame) => {
      const values: Value[] = [];
      for (let i = 0; i < getters.length; i++) {
        const value = getters[i](frame);
        if (words[i].expand) for (const item of itemsOf(value)) values.push(item);
        else values.push(value);
        checkListLength(values.length);
      }
      if (place !== undefined) frame.machine.place = place;
      return invoke(values, frame);
    };
  }
}

export function compileScript({ commands, fault }: ScriptNode): Step {
  const sites = commands.map((node) => new Site(node));
  return (frame) => {
    let outcome: Outcome = '';
    let i = 0;
    try {
      for (; i < sites.length && outcome !== null; i++) outcome = sites[i].stepFor(frame)(frame);
      return fault === undefined || outcome === null ? outcome : fail(fault.message);
    } catch (thrown) {
      return recover(thrown, (sites[i]?.node ?? fault).place, frame.machine);
    }
  };
}

/** Runs a script that will not be run again, without keeping its compiled commands. */
export function runOnce({ commands, fault }: ScriptNode, frame: Frame): Outcome {
  let outcome: Outcome = '';
  let place = fault?.place;
  try {
    for (const node of commands) {
      place = node.place;
      outcome = new Site(node).stepFor(frame)(frame);
      if (outcome !== null) continue;
      frame.machine.leftAt = place;
      return null;
    }
    place = fault?.place;
    return fault ? fail(fault.message) : outcome;
  } catch (thrown) {
    return recover(thrown, place, frame.machine);
  }
}

/** A script that is nothing but one command, as most in brackets are. */
export function compileSubstitution(node: CommandNode): (frame: Frame) => Value {
  const site = new Site(node);
  return (frame) => {
    let outcome: Outcome;
    try {
      outcome = site.stepFor(frame)(frame);
    } catch (thrown) {
      outcome = recover(thrown, node.place, frame.machine);
    }
    return valueOrJump(outcome);
  };
}

function compileText(text: string): Step {
  return compileScript(new Parser(text).script());
}

/** The compiled form of a value that is used as a script. */
export function scriptOf(value: Value, frame: Frame): Step {
  if (value instanceof Literal) {
    return (value.script ??= compileScript(new Parser(value.text, value.origin).script())) as Step;
  }
  // A list is one command, and its words keep their types and lines.
  if (value instanceof List) return (scope) => invoke(value.items, scope);
  return frame.machine.scripts.get(toText(value), compileText);
}

/** Runs a value as a script, as one more level of nesting. */
export function evaluate(script: Value, frame: Frame, name = 'eval'): Outcome {
  const { machine } = frame;
  const { place } = machine;
  machine.enter(name);
  try {
    return scriptOf(script, frame)(frame);
  } catch (thrown) {
    return recover(thrown, undefined, machine);
  } finally {
    machine.depth--;
    machine.place = place;
  }
}
