import { InputError, MemoryPool } from '@ductile/core';
import type {
  Dimensions,
  Dof,
  ElementHandle,
  LoadStep,
  NodeHandle,
  Registry,
  Spec,
  Team,
} from '@ductile/core';
import { Model, type LoadPattern } from '@ductile/model';
import type { Interpreter } from '@ductile/tcl';
import type { ScriptCapture, Watching } from '../recording/watching.js';
import type { Subject } from '../subjects/subject.js';
import { DEPARTURES, type Departure } from './departures.js';
import { ScriptConsole } from './script-console.js';
import { Tags } from './tags.js';

export interface SessionOptions {
  /** The components that commands can name; by default all of Ductile's. */
  readonly registry?: Registry;
  /** Threads for the models' kernels; by default the caller's alone. */
  readonly team?: Team;
  /** Gives a wiped model's memory to the next. Nothing may then read a model after its `wipe`. */
  readonly recyclesMemory?: boolean;
  /** Retries failed steps with other algorithms and smaller steps, and reports each rescue. */
  readonly recover?: boolean;
  /** Called with every converged step, during its emission. */
  readonly onStep?: (step: LoadStep) => void;
  /** Called after each step, and in Tcl's loops. It may throw a `TclStop`. */
  readonly poll?: () => void;
  /** Is told every step, shape, failure and line of output, as a `RunCapture` needs. */
  readonly capture?: ScriptCapture;
}

/** State that some commands share, and that `wipe` drops. */
export interface Part {
  close?(): void;
}

const KIND_NAMES: Readonly<Record<string, string>> = {
  transform: 'geomTransf',
  series: 'timeSeries',
  integration: 'beamIntegration',
  multiaxialMaterial: 'nDMaterial',
};

/** A warning that stands on so many lines has been understood. */
const WARNINGS_FOR_EACH_TOPIC = 10;

/** What the commands of one script have built so far. */
export class Session {
  readonly interpreter: Interpreter;
  readonly registry: Registry;
  readonly subjects: readonly Subject[];
  readonly options: SessionOptions;
  nodes = new Tags<NodeHandle>('node');
  elements = new Tags<ElementHandle>('element');
  patterns = new Tags<LoadPattern>('pattern');
  /** The dofs of the nodes that are defined next. */
  dofs: readonly Dof[] = [];
  /** OpenSees's Tcl and Python readers differ in a few habits. */
  language: 'tcl' | 'ops' = 'tcl';
  /** Where the console's text goes, and in how many digits. `wipe` leaves it as it is. */
  readonly console = new ScriptConsole();
  /** Present while the run is captured. */
  watching: Watching | undefined;

  private built: Model | undefined;
  private readonly pool = new MemoryPool();
  private tagged = new Map<string, Tags<Spec>>();
  private parts = new Map<object, unknown>();
  private readonly said = new Map<string, Set<string>>();

  constructor(
    interpreter: Interpreter,
    registry: Registry,
    subjects: readonly Subject[],
    options: SessionOptions,
  ) {
    this.subjects = subjects;
    this.interpreter = interpreter;
    this.registry = registry;
    this.options = options;
  }

  get hasModel(): boolean {
    return this.built !== undefined;
  }

  get model(): Model {
    if (this.built !== undefined) return this.built;
    throw new InputError('there is no model yet: start with model basic -ndm 2, or -ndm 3');
  }

  get time(): number {
    return this.built?.time ?? 0;
  }

  /** `file:line: ` of the running command, if there is a script. */
  get place(): string {
    const { location } = this.interpreter;
    return location === undefined ? '' : `${location.file}:${location.line}: `;
  }

  /** Starts a model, or goes on with the one there is, with other dofs for the nodes to come. */
  open(dimensions: Dimensions, dofs: readonly Dof[]): void {
    if (
      this.built !== undefined &&
      this.built.dimensions !== dimensions &&
      this.built.nodes.length > 0
    ) {
      throw new InputError(
        `the model already has nodes in ${this.built.dimensions} dimensions; wipe it before changing to ${dimensions}`,
      );
    }
    if (this.built?.dimensions !== dimensions) {
      this.built = new Model({
        dimensions,
        pool: this.pool,
        team: this.options.team,
        onNotice: ({ topic, message }) => this.warnOnce(topic, message),
      });
    }
    this.dofs = dofs;
  }

  specs<S extends Spec = Spec>(kind: S['kind']): Tags<S> {
    let tags = this.tagged.get(kind);
    if (tags === undefined) this.tagged.set(kind, (tags = new Tags(KIND_NAMES[kind] ?? kind)));
    return tags as Tags<S>;
  }

  forget(kind: string): void {
    this.tagged.delete(kind);
  }

  /** The one instance of a part, made on first use. */
  part<P extends object>(Class: new (session: Session) => P): P {
    let part = this.parts.get(Class);
    if (part === undefined) this.parts.set(Class, (part = new Class(this)));
    return part as P;
  }

  /** Closes the recorders and drops everything. */
  wipe(): void {
    const parts = [...this.parts.values()] as Part[];
    try {
      try {
        this.watching?.lastLook();
      } finally {
        for (const part of parts) part.close?.();
      }
    } finally {
      // V8 links a cleared table to its successor, which would keep each wiped model for long.
      this.parts = new Map();
      this.tagged = new Map();
      this.nodes = new Tags('node');
      this.elements = new Tags('element');
      this.patterns = new Tags('pattern');
      this.built = undefined;
      if (this.options.recyclesMemory) this.pool.recycle();
    }
  }

  /** Writes a line to the console, where OpenSees writes its own. */
  say(text: string): void {
    this.interpreter.host.print('stderr', `${text}\n`);
  }

  /** Warns once for each line of a script. */
  warn(topic: string, message: string, where = this.place): void {
    const places = this.said.get(topic) ?? new Set<string>();
    const place = where || message;
    if (places.has(place) || places.size >= WARNINGS_FOR_EACH_TOPIC) return;
    this.said.set(topic, places.add(place));
    const last =
      places.size === WARNINGS_FOR_EACH_TOPIC ? ' (no more warnings of this kind are shown)' : '';
    this.say(`${where}warning: ${message}${last}`);
  }

  /** Warns once in a run. */
  warnOnce(topic: string, message: string): void {
    if (!this.said.has(topic)) this.warn(topic, message);
  }

  /** Says, once in a run, that the numbers differ from those of OpenSees here. */
  depart(topic: Departure): void {
    if (this.said.has(topic)) return;
    this.said.set(topic, new Set());
    this.say(`${this.place}note: ${DEPARTURES[topic]} (difference ${topic})`);
  }
}
