import { embeddedKernel } from '@ductile/core';
import type { PlacedElement } from '../structure/parts.js';
import { addBlockProduct, type ElementSet } from './element-set.js';
import { base64 } from './tangent-dampers.kernel.generated.js';
import type { Resident } from './workspace.js';

const kernel = /* @__PURE__ */ embeddedKernel(base64);

/** The routines of the kernel, each on all the dampers of twins. */
interface Twin {
  /** Their number, the address of their table, and that of the velocities. */
  readonly header: Int32Array;
  readonly refresh: () => void;
  readonly commit: () => void;
  readonly formForces: () => void;
}

/** The Rayleigh damping of a nonlinear element on its current and its committed tangent. */
export interface TangentDamper {
  readonly placed: PlacedElement;
  /** The element's tangent and this damping matrix, as of the last `refresh`. */
  readonly tangent: Resident;
  readonly matrix: Resident;
  readonly committedPart: Resident;
  /** On a twin's slots, as of the last `formTwinForces`, and then as many working values. */
  readonly force: Resident;
}

function commitPlainly({ placed, committedPart }: TangentDamper): void {
  const { committed } = placed.rayleigh;
  if (committed === 0) return;
  placed.element.tangent(committedPart);
  for (let i = 0; i < committedPart.length; i++) committedPart[i] *= committed;
}

/** All such dampers of a model. A kernel serves those of the elements that have twins. */
export class TangentDampers {
  readonly byElement = new Map<PlacedElement, TangentDamper>();
  /** The damping matrices of the twins, laid out like their tangents; undefined if they have none. */
  readonly twinMatrices: Resident | undefined;
  readonly twinned: TangentDamper[] = [];
  private readonly elements: ElementSet;
  private readonly plain: TangentDamper[] = [];
  private readonly twin: Twin | undefined;
  private readonly onCommitted: boolean;
  private readonly onCurrent: boolean;
  private refreshedAt = -1;

  /** `step` is the number of steps that the model has taken. */
  constructor(damped: readonly PlacedElement[], elements: ElementSet, step: number) {
    const { workspace, twins } = elements;
    this.elements = elements;
    this.onCommitted = damped.some(({ rayleigh }) => rayleigh.committed !== 0);
    this.onCurrent = damped.some(({ rayleigh }) => rayleigh.current !== 0);
    if (twins !== undefined && damped.some((placed) => twins.tangentAt.has(placed))) {
      this.twinMatrices = workspace.allocate(twins.tangents.length);
    }
    for (const placed of damped) {
      const length = placed.slots.length ** 2;
      const at = twins?.tangentAt.get(placed);
      const partOf = (all: Resident | undefined): Resident =>
        at === undefined
          ? workspace.allocate(length)
          : (all?.subarray(at, at + length) as Resident);
      const damper: TangentDamper = {
        placed,
        tangent: partOf(twins?.tangents),
        matrix: partOf(this.twinMatrices),
        committedPart: workspace.allocate(length),
        force: workspace.allocate(at === undefined ? 0 : 2 * placed.slots.length),
      };
      this.byElement.set(placed, damper);
      (at === undefined ? this.plain : this.twinned).push(damper);
    }
    if (this.twinned.length > 0) this.twin = this.layOut();
    this.takeCommitted();
    for (const [{ converged, rayleigh }, { committedPart }] of this.byElement) {
      if (converged?.step !== step) continue;
      committedPart.set(converged.tangent.map((value) => rayleigh.committed * value));
    }
  }

  /** Brings the dampers up to the elements' trial state. */
  refresh(): void {
    const { elements, twin, plain } = this;
    if (this.refreshedAt === elements.version) return;
    const twinsAreFresh = this.refreshedAt >= 0 && !this.onCurrent;
    this.refreshedAt = elements.version;
    for (let d = 0; d < plain.length; d++) {
      const { placed, tangent, matrix, committedPart } = plain[d];
      const { current } = placed.rayleigh;
      placed.element.tangent(tangent);
      for (let i = 0; i < matrix.length; i++) matrix[i] = committedPart[i] + current * tangent[i];
    }
    if (twin === undefined || twinsAreFresh) return;
    elements.formTangents();
    twin.refresh();
  }

  formTwinForces(velocity: Resident): void {
    const { twin } = this;
    if (twin === undefined) return;
    this.refresh();
    twin.header[2] = velocity.byteOffset;
    twin.formForces();
  }

  addForces(velocity: Float64Array, out: Float64Array, sign: 1 | -1, butTwins = false): void {
    this.refresh();
    for (const { placed, matrix } of butTwins ? this.plain : this.byElement.values()) {
      addBlockProduct(placed.slots, matrix, velocity, out, sign);
    }
  }

  commit(): void {
    this.takeCommitted();
    if (this.onCommitted) this.elements.version++;
  }

  private takeCommitted(): void {
    if (!this.onCommitted) return;
    this.refreshedAt = -1;
    for (let d = 0; d < this.plain.length; d++) commitPlainly(this.plain[d]);
    if (this.twin === undefined) return;
    this.elements.formTangents();
    this.twin.commit();
  }

  /** For each damper, the fields of the kernel's `Damper`. */
  private layOut(): Twin {
    const { workspace } = this.elements;
    const fields = this.twinned.flatMap(({ placed, tangent, matrix, committedPart, force }) => {
      const { slots, rayleigh } = placed;
      const factors = workspace.copyOf([rayleigh.current, rayleigh.committed]);
      const arrays = [workspace.integersOf(slots), factors, tangent, matrix, committedPart, force];
      return [slots.length, ...arrays.map(({ byteOffset }) => byteOffset)];
    });
    const table = workspace.integersOf(fields).byteOffset;
    const header = workspace.integersOf([this.twinned.length, table, 0]);
    const [refresh, commit, formForces] = ['refresh', 'commit', 'formForces'].map((name) =>
      workspace.memory.share(kernel, name, header.byteOffset),
    );
    return { header, refresh, commit, formForces };
  }
}
