import type { Command, Variable } from './frame.js';

/** Splits `a::b::c` into `a::b` and `c`. */
export function splitName(name: string): [qualifiers: string, tail: string] {
  const at = name.lastIndexOf('::');
  if (at < 0) return ['', name];
  let end = at;
  while (name[end - 1] === ':') end--;
  return [name.slice(0, end), name.slice(at + 2)];
}

export class Namespace {
  readonly children = new Map<string, Namespace>();
  readonly commands = new Map<string, Command>();
  readonly variables = new Map<string, Variable>();
  readonly root: Namespace;
  readonly fullName: string;
  /** The commands that stand for this namespace, and go when it does. */
  readonly ensembles: Command[] = [];
  exports: string[] = [];
  path: Namespace[] = [];

  constructor(
    readonly name = '',
    readonly parent?: Namespace,
  ) {
    this.root = parent?.root ?? this;
    this.fullName = parent ? parent.qualify(name) : '::';
  }

  qualify(tail: string): string {
    return this.parent ? `${this.fullName}::${tail}` : `::${tail}`;
  }

  /** The namespace at a path from this one, or from the root if it starts with `::`. */
  find(path: string): Namespace | undefined {
    let found: Namespace | undefined = path.startsWith('::') ? this.root : this;
    if (path === '::') return found;
    for (const name of path.split(/::+/)) if (name !== '') found = found?.children.get(name);
    return found;
  }

  make(path: string): Namespace {
    let found: Namespace = path.startsWith('::') ? this.root : this;
    for (const name of path.split(/::+/).filter(Boolean)) {
      if (!found.children.has(name)) found.children.set(name, new Namespace(name, found));
      found = found.children.get(name)!;
    }
    return found;
  }

  /** The namespace that would hold a command or variable of this name. */
  holderOf(name: string): Namespace | undefined {
    const at = name.lastIndexOf('::');
    return at < 0 ? this : this.find(name.slice(0, at + 2));
  }

  findCommand(name: string): Command | undefined {
    const own = this.commandAt(name);
    if (own) return own;
    for (const namespace of this.path) {
      const command = namespace.commandAt(name);
      if (command) return command;
    }
    return this.root.commandAt(name);
  }

  private commandAt(name: string): Command | undefined {
    if (!name.includes('::')) return this.commands.get(name);
    return this.holderOf(name)?.commands.get(splitName(name)[1]);
  }
}
