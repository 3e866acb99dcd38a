import { fail, quoted, type Location, type TclError } from '../errors.js';
import type { Host } from '../host/host.js';
import { absolutePath, matchLetterCase } from '../host/paths.js';
import type { Channel } from '../io/channel.js';
import { LIMITS } from '../limits.js';
import type { Pattern } from '../text/pattern.js';
import type { Value } from '../values/value.js';
import { Cache } from './cache.js';
import { Frame, Variable, type Definition, type Step } from './frame.js';
import { Namespace, splitName } from './namespace.js';
import type { Expression } from './operand.js';

/** Tcl's completion codes. */
export const OK = 0;
export const ERROR = 1;
export const RETURN = 2;
export const BREAK = 3;
export const CONTINUE = 4;

const TICKS_BETWEEN_POLLS = 256;

/** What `return` was asked for, beyond a plain result. */
export interface ReturnRequest {
  readonly code: number;
  readonly level: number;
  readonly options: ReadonlyMap<string, Value>;
  /** The command that `tailcall` leaves for the caller's scope. */
  readonly tail?: readonly Value[];
}

export interface Settings {
  readonly host: Host;
  readonly executable: string;
  readonly defaultChannel: 'stdout' | 'stderr';
  readonly decode: (bytes: Uint8Array) => string;
  readonly poll: (() => void) | undefined;
  readonly warn: ((message: string, location: Location | undefined) => void) | undefined;
}

/** The whole state of one interpreter. */
export class Machine {
  readonly root = new Namespace();
  readonly globalFrame: Frame = new Frame(this, this.root, undefined, undefined, [], '', []);
  readonly host: Host;
  /** The scope and place of the command that was last invoked. */
  frame: Frame = this.globalFrame;
  place: Location | undefined = undefined;
  depth = 0;
  /** Cached look-ups hold while these stay the same. */
  commandEpoch = 0;
  variableEpoch = 0;

  /** The details of an outcome of null. */
  code = OK;
  result: Value = '';
  request: ReturnRequest | undefined = undefined;
  /** The error that has just left a procedure or file, and so is due a line for the call. */
  leavingCall: TclError | undefined = undefined;

  /** The command at which a whole script last ended abruptly. */
  leftAt: Location | undefined = undefined;

  folder: string;
  scriptFile = '';
  seed: number | undefined = undefined;
  channelsOpened = 0;
  readonly precision = new Variable(0);
  readonly channels = new Map<string, Channel>();
  readonly packages = new Map<string, string>();
  readonly packageScripts = new Map<string, Map<string, Value>>();
  readonly aliases = new Map<string, Value[]>();
  readonly scripts = new Cache<Step>();
  readonly expressions = new Cache<Expression>();
  readonly lambdas = new Cache<Definition>();
  readonly formats = new Cache<RegExpExecArray[]>(100);
  readonly patterns = new Cache<Pattern>(100);
  private ticksLeft = TICKS_BETWEEN_POLLS;
  private readonly pathsWarnedOf = new Set<string>();

  constructor(readonly settings: Settings) {
    this.host = settings.host;
    this.folder = settings.host.folder;
    this.precision.isPinned = true;
    this.root.variables.set('tcl_precision', this.precision);
  }

  define(fullName: string, { run, specialise, procedure }: Definition, from = this.root): void {
    const [qualifiers, name] = splitName(fullName);
    const namespace = name === fullName ? from : from.make(qualifiers || '::');
    namespace.commands.set(name, { run, specialise, procedure, name, namespace });
    this.commandEpoch++;
  }

  /** Marks one pass of a loop, or one call. */
  tick(): void {
    if (--this.ticksLeft > 0) return;
    this.ticksLeft = TICKS_BETWEEN_POLLS;
    this.settings.poll?.();
  }

  /** Counts one more level of calls; the caller takes it off again. */
  enter(name: string): void {
    if (this.depth >= LIMITS.callDepth) this.refuseRecursion(name);
    this.tick();
    this.depth++;
  }

  refuseRecursion(name: string): never {
    const where = `${quoted(name)} is called at a depth of ${this.depth}`;
    return fail(`too many nested calls: ${where}; does the recursion end?`, 'TCL LIMIT STACK');
  }

  /** Starts an abrupt completion. */
  signal(code: number, result: Value = '', request?: ReturnRequest): null {
    this.code = code;
    this.result = result;
    this.request = request;
    return null;
  }

  resolve(path: string): string {
    return absolutePath(this.host, this.folder, path);
  }

  resolveForReading(path: string): string {
    const exact = this.resolve(path);
    const found = this.host.status(exact) ? exact : matchLetterCase(this.host, exact);
    if (found === undefined || found === exact) return exact;
    if (!this.pathsWarnedOf.has(exact)) {
      this.pathsWarnedOf.add(exact);
      const name = found.startsWith(`${this.folder}/`)
        ? found.slice(this.folder.length + 1)
        : found;
      const message = `"${path}" does not exist; reading "${name}", which differs only in letter case`;
      this.settings.warn?.(message, this.place);
    }
    return found;
  }
}
