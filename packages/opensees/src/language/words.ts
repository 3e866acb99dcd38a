import { InputError, nearestName, orThrow, type AnyComponent, type Spec } from '@ductile/core';
import { toText, tryList, tryNumber, type Value } from '@ductile/tcl';

const TYPOGRAPHIC_DASH = /^[\u2010-\u2015\u2212]/;
const TYPOGRAPHIC_QUOTE = /^[\u2018-\u201f]|[\u2018-\u201f]$/;

export const quote = (text: string): string =>
  `"${text.length > 60 ? `${text.slice(0, 60)}...` : text}"`;

/** The text that a word was written with; none for a computed number or list. */
const spelling = (value: Value): string | undefined =>
  typeof value === 'string' ? value : typeof value === 'object' ? value.text : undefined;

function whyNoNumber(text: string): string {
  if (TYPOGRAPHIC_DASH.test(text))
    return ': its sign is a typographic dash; type the ASCII minus, -';
  if (/^[-+]?\d*,\d/.test(text)) return ': write a decimal point, not a comma';
  if (/^[-+]{2}[\d.]/.test(text))
    return ': it has two signs; use [expr {-$x}] where x may be negative';
  if (/^[A-Za-z_]\w*$/.test(text)) return `: if it is a variable, write $${text}`;
  return /^[-\d.(].*[-+*/]/.test(text) ? ': put arithmetic inside [expr {...}]' : '';
}

export function suggestion(word: string, known: Iterable<string>): string {
  const nearest = nearestName(word, known);
  return nearest === undefined ? '' : `; did you mean ${nearest}?`;
}

/** The words of one command, read from left to right. A word that starts with # ends them. */
export class Words {
  /** What errors are about: it grows from `element` to `element truss 7` as words are read. */
  subject: string;
  private values: readonly Value[];
  private at = 0;

  constructor(subject: string, values: readonly Value[]) {
    this.subject = subject;
    this.values = values;
  }

  get done(): boolean {
    return this.at >= this.values.length || spelling(this.values[this.at])?.[0] === '#';
  }

  /** How many words, from the next on, are numbers. */
  get numbersAhead(): number {
    let end = this.at;
    while (end < this.values.length && tryNumber(this.values[end]) !== undefined) end++;
    return end - this.at;
  }

  get atNumber(): boolean {
    return this.at < this.values.length && tryNumber(this.values[this.at]) !== undefined;
  }

  /** The next word is an option, such as `-mass`. */
  get atFlag(): boolean {
    return !this.done && !this.atNumber && /^-[A-Za-z]/.test(this.peek() ?? '');
  }

  /** The text of a word ahead. A dash that a word processor put before a letter is a minus. */
  peek(ahead = 0): string | undefined {
    if (this.done || this.at + ahead >= this.values.length) return undefined;
    const text = toText(this.values[this.at + ahead]);
    return text.charCodeAt(0) < 128
      ? text
      : text.replace(/^[\u2010-\u2015\u2212](?=[A-Za-z])/, '-');
  }

  /** Reads the next word if it is one of these. */
  accept(...options: readonly string[]): boolean {
    if (this.at >= this.values.length || this.atNumber || !options.includes(this.peek() ?? ''))
      return false;
    this.at++;
    return true;
  }

  /** Takes one of these words out from anywhere ahead. */
  extract(...options: readonly string[]): boolean {
    const found = this.positionOf(options);
    if (found >= 0) this.values = this.values.toSpliced(found, 1);
    return found >= 0;
  }

  /** Takes an option and the word after it out from anywhere ahead, and gives that word. */
  optionValue(option: string): string | undefined {
    const found = this.positionOf([option]);
    if (found < 0) return undefined;
    const value = this.values[found + 1] ?? this.fail(`too few arguments: ${option} needs a value`);
    this.values = this.values.toSpliced(found, 2);
    return toText(value);
  }

  value(what: string): Value {
    return this.done
      ? this.fail(`too few arguments: the ${what} is missing`)
      : this.values[this.at++];
  }

  text(what: string): string {
    const text = this.peek() ?? '';
    this.value(what);
    if (!TYPOGRAPHIC_QUOTE.test(text)) return text;
    return this.fail(
      `${text} has typographic quotes, which Tcl does not know; type ASCII quotes, "`,
    );
  }

  /** Reads a word that names the command further, such as its type or tag. */
  name(what: string): string {
    const text = this.text(what);
    this.subject += ` ${text.slice(0, 60)}`;
    return text;
  }

  /** Reads the next word if it is a finite number. It spares a caller the wording of a refusal. */
  tryNumber(): number | undefined {
    const number = this.at < this.values.length ? tryNumber(this.values[this.at]) : undefined;
    if (number === undefined || !Number.isFinite(number)) return undefined;
    this.at++;
    return number;
  }

  number(what: string): number {
    return this.tryNumber() ?? this.paddedNumber(what);
  }

  /** A whole double, such as the `500.0` that `expr 10/0.02` gives, serves too. */
  integer(what: string): number {
    const number = this.number(what);
    if (Number.isSafeInteger(number)) return number;
    return this.fail(`the ${what} must be a whole number, not ${number}`);
  }

  /** The tag of the thing being defined. */
  ownTag(): number {
    const tag = this.integer('tag');
    this.subject += ` ${tag}`;
    return tag;
  }

  /** Every number ahead, whether as words or inside lists. */
  numbers(what: string): number[] {
    const numbers: number[] = [];
    for (;;) {
      const number = this.tryNumber();
      if (number !== undefined) numbers.push(number);
      else if (this.atNumber) numbers.push(this.number(what));
      else if (!this.openNumberList()) return numbers;
    }
  }

  integers(what: string): number[] {
    const numbers = this.numbers(what);
    const broken = numbers.find((number) => !Number.isSafeInteger(number));
    return broken === undefined
      ? numbers
      : this.fail(`the ${what} must be a whole number, not ${broken}`);
  }

  /** Replaces the next word by its elements, if it is a list that is empty or starts with a number. */
  openNumberList(): boolean {
    const items = this.done || this.atNumber ? undefined : tryList(this.values[this.at]);
    if (items === undefined || (items.length > 0 && tryNumber(items[0]) === undefined))
      return false;
    this.values = items.concat(this.values.slice(this.at + 1));
    this.at = 0;
    return true;
  }

  /** Replaces every list ahead by its elements, at any depth. */
  flatten(): void {
    if (this.at + this.numbersAhead >= this.values.length) return;
    const flat = (value: Value): Value[] => {
      const items = tryNumber(value) === undefined ? tryList(value) : undefined;
      if (items === undefined || (items.length === 1 && toText(items[0]) === toText(value)))
        return [value];
      return items.flatMap(flat);
    };
    this.values = this.values.slice(this.at).flatMap(flat);
    this.at = 0;
  }

  /** Takes the last word as a script, if it is no number or option. */
  takeBody(): Value | undefined {
    let end = this.at;
    while (end < this.values.length && !/^#[^\n]*$/.test(spelling(this.values[end]) ?? '')) end++;
    const last = this.values[end - 1];
    if (end === this.at || tryNumber(last) !== undefined || /^-\w+$/.test(toText(last)))
      return undefined;
    this.values = this.values.toSpliced(end - 1, 1);
    return last;
  }

  /** The texts of all the words that are left, a remark apart. */
  rest(): string[] {
    const texts: string[] = [];
    while (!this.done) texts.push(this.text('word'));
    return texts;
  }

  /** Takes whatever is left, remarks too, as one text. */
  leftover(): string {
    if (this.at >= this.values.length) return '';
    const left = this.values.slice(this.at);
    this.at = this.values.length;
    return left.map(toText).join(' ');
  }

  /** Refuses what is left. For commands in which an unread word could change the results. */
  end(options: Iterable<string> = []): void {
    const word = this.peek();
    if (word === undefined) return;
    if (this.atFlag)
      this.fail(`the option ${quote(word)} is not supported here${suggestion(word, options)}`);
    this.fail(
      `too many arguments, from ${quote(word)} on${this.atNumber ? '' : whyNoNumber(word)}`,
    );
  }

  /** Makes a spec, or refuses with all that is wrong with its parameters. */
  build<Kind extends string, Mechanics>(
    component: AnyComponent<Kind, Mechanics>,
    given: object,
  ): Spec<Kind, Mechanics> {
    return orThrow(component.decode(given), this.subject);
  }

  fail(message: string): never {
    throw new InputError(message, this.subject);
  }

  /** OpenSees reads `08` as 8 where it wants a double; Tcl takes it for bad octal. */
  private paddedNumber(what: string): number {
    const text = toText(this.value(what));
    if (/^[-+]?\d+$/.test(text) && Number.isFinite(Number(text))) return Number(text);
    return this.fail(`the ${what} must be a finite number, not ${quote(text)}${whyNoNumber(text)}`);
  }

  private positionOf(options: readonly string[]): number {
    for (let i = this.at; i < this.values.length; i++) {
      const text = spelling(this.values[i]);
      if (text !== undefined && options.includes(text)) return i;
    }
    return -1;
  }
}
