import { InputError } from '@ductile/core';
import type { Words } from '../language/words.js';

const TAGS_SHOWN = 12;

/** The things of one kind that a script has defined, by tag. */
export class Tags<T> {
  readonly kind: string;
  private readonly items = new Map<number, T>();
  private readonly drafts = new Map<number, () => T>();
  private readonly tagName: string;

  constructor(kind: string) {
    this.kind = kind;
    this.tagName = `${kind} tag`;
  }

  /** In ascending order. */
  get tags(): number[] {
    return [...this.items.keys(), ...this.drafts.keys()].sort((a, b) => a - b);
  }

  /** Throws if the tag is in use. Call it before an action that would be hard to undo. */
  checkFree(tag: number): void {
    if (!this.items.has(tag) && !this.drafts.has(tag)) return;
    throw new InputError(
      `the tag is already in use: ${this.kind} ${tag} is defined; choose another tag`,
    );
  }

  add(tag: number, item: T): void {
    this.checkFree(tag);
    this.items.set(tag, item);
  }

  /** Defines or redefines a thing that is made only when it is next used. */
  draft(tag: number, make: () => T): void {
    this.items.delete(tag);
    this.drafts.set(tag, make);
  }

  find(tag: number): T | undefined {
    const make = this.drafts.size > 0 ? this.drafts.get(tag) : undefined;
    if (make !== undefined) {
      this.items.set(tag, make());
      this.drafts.delete(tag);
    }
    return this.items.get(tag);
  }

  get(tag: number): T {
    const item = this.find(tag);
    if (item !== undefined) return item;
    const { tags } = this;
    const shown =
      tags.length <= TAGS_SHOWN
        ? tags.join(', ')
        : `${tags.length}, from ${tags[0]} to ${tags.at(-1)}`;
    throw new InputError(`${this.kind} ${tag} is not defined (defined: ${shown || 'none'})`);
  }

  read(words: Words): T {
    return this.get(words.integer(this.tagName));
  }

  /** The tag of a thing that has been defined. It is a search, for reports. */
  tagOf(item: T): number | undefined {
    for (const [tag, other] of this.items) if (other === item) return tag;
    return undefined;
  }

  /** The tags in use from `first` to `last`. */
  range(first: number, last: number): number[] {
    const [low, high] = [Math.min(first, last), Math.max(first, last)];
    return this.tags.filter((tag) => tag >= low && tag <= high);
  }

  delete(tag: number): void {
    this.items.delete(tag);
    this.drafts.delete(tag);
  }
}
