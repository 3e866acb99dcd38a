import { embeddedKernel, LawPoint, materialResponse, mechanicsOf } from '@ductile/core';
import type { Conditions, Dof, Element, ElementSite, Law, MaterialSpec } from '@ductile/core';
import type { ElementTwin, Response, ResponseQuery, Routines } from '@ductile/core';
import { springResponse } from './responses.js';
import { base64 } from './single-spring.kernel.generated.js';

const kernel = /* @__PURE__ */ embeddedKernel(base64);

// The trial state: the forces on nodes I and J, then these.
const STRAIN = 2;
const STRESS = 3;
const TANGENT = 4;

function writeStiffness(stiffness: number, out: Float64Array): void {
  out[0] = out[3] = stiffness;
  out[1] = out[2] = -stiffness;
}

/**
 * The tuned form of a zero-length element that is one spring, without rates, along one global dof.
 * Frames with plastic hinges have hundreds, so its whole trial state is one array.
 */
export class SingleSpring implements Element {
  readonly dofs: readonly (readonly Dof[])[];
  readonly constantTangent: boolean;
  readonly rayleighDamped: boolean;
  readonly force: Float64Array;
  private readonly law: Law;
  private readonly history: Float64Array;
  private readonly state: Float64Array;
  private readonly point: LawPoint;
  private readonly conditions: Conditions;
  private readonly sign: 1 | -1;

  /** `sign` is -1 if the spring's axis runs against the dof. */
  constructor(
    material: MaterialSpec,
    dof: Dof,
    sign: 1 | -1,
    rayleighDamped: boolean,
    site: ElementSite,
  ) {
    const { memory } = site;
    this.law = mechanicsOf(material);
    this.dofs = [[dof], [dof]];
    this.constantTangent = this.law.linear;
    this.rayleighDamped = rayleighDamped;
    this.history = memory.allocateHistory(this.law.historySize);
    this.state = memory.allocateTrial(TANGENT + 1);
    this.force = this.state.subarray(0, 2);
    this.point = memory.once(SingleSpring, () => new LawPoint());
    this.conditions = site.conditions;
    this.sign = sign;
    this.law.start(this.history, 0);
    this.update(new Float64Array(2));
  }

  update(displacement: Float64Array): void {
    const { point, state, sign } = this;
    point.strain = state[STRAIN] = sign * (displacement[1] - displacement[0]);
    point.timeStep = this.conditions.timeStep;
    this.law.respond(this.history, 0, point);
    state[0] = -sign * point.stress;
    state[1] = sign * point.stress;
    state[STRESS] = point.stress;
    state[TANGENT] = point.tangent;
  }

  commit(): void {
    const { point, state } = this;
    point.strain = state[STRAIN];
    point.stress = state[STRESS];
    point.tangent = state[TANGENT];
    point.timeStep = this.conditions.timeStep;
    this.law.commit(this.history, 0, point);
  }

  tangent(out: Float64Array): void {
    writeStiffness(this.state[TANGENT], out);
  }

  initialTangent(out: Float64Array): void {
    writeStiffness(this.law.initialTangent, out);
  }

  affineTangent(constant: Float64Array, slope: Float64Array): Float64Array {
    writeStiffness(0, constant);
    writeStiffness(1, slope);
    return this.state.subarray(TANGENT);
  }

  twin(routines: Routines): ElementTwin | undefined {
    const { linear, historySize, pointTwin: law } = this.law;
    const served = law === undefined ? linear && historySize === 0 : routines.exportsOf(law.kernel);
    if (!served || routines.exportsOf(kernel) === undefined) return undefined;
    return routines.record(
      ...['update', 'commit', 'tangent'].map((name) => routines.numberOf(kernel, name)),
      ...routines.pointFields(law),
      ...[this.history, this.state, Number(this.sign < 0), Number(law?.piecewise ?? false)],
    );
  }

  response({ name, material, section, fibre }: ResponseQuery): Response | undefined {
    if ((section ?? fibre) !== undefined || (material ?? 1) !== 1) return undefined;
    const { state } = this;
    const [deformation, force, tangent] = [STRAIN, STRESS, TANGENT].map((at) =>
      state.subarray(at, at + 1),
    );
    return (
      (material === undefined
        ? springResponse(name, { deformation, force, tangent })
        : undefined) ??
      materialResponse(
        name,
        () => ({ strain: state[STRAIN], stress: state[STRESS], tangent: state[TANGENT] }),
        (own) => this.law.report(own, this.history, 0),
      )
    );
  }
}
