import { LawPoint, MaterialPoint, materialResponse, mechanicsOf } from '@ductile/core';
import type { ElementSite, FigureField, Law, MaterialSpec } from '@ductile/core';
import type { Response, ResponseQuery, Routines } from '@ductile/core';
import { asksForWhole, lookUp, numbered, reading } from '../points/readings.js';
import { fibreRows, POINT_SIZE, STRESS, TANGENT, type FibreRow } from './fibre-rows.js';
import type { Strips } from './strips.js';
import { BASIC, bodyFields, ROTATION, SLIP, STRETCH } from './wall-body.js';
import type { BodyTwin, WallBody } from './wall-body.js';

export interface LineMaterials {
  readonly steelRatios: readonly number[];
  readonly concretes: readonly MaterialSpec[];
  readonly steels: readonly MaterialSpec[];
  readonly shear: MaterialSpec;
}

/** Uniaxial fibres, the concrete of every strip and then its steel, and a separate shear spring. */
export class LineBody implements WallBody {
  readonly strips: Strips;
  readonly height: number;
  readonly internalDofs = 0;
  readonly unsymmetric = false;
  readonly deformation: Float64Array;
  readonly force: Float64Array;
  private readonly laws: readonly Law[];
  private readonly areas: Float64Array;
  private readonly centres: Float64Array;
  private readonly offsets: Int32Array;
  private readonly history: Float64Array;
  private readonly stress: Float64Array;
  private readonly tangent: Float64Array;
  private readonly initialTangent: Float64Array;
  /** It is driven by minus the slip. */
  private readonly spring: MaterialPoint;
  private readonly rows: readonly FibreRow[];
  /** The fibres that are in no row, and so run their laws in TypeScript. */
  private readonly plain: Int32Array;
  private readonly point = new LawPoint();

  constructor(strips: Strips, height: number, materials: LineMaterials, site: ElementSite) {
    const { memory, conditions } = site;
    const { steelRatios, concretes, steels, shear } = materials;
    this.strips = strips;
    this.height = height;
    this.laws = [...concretes, ...steels].map((spec) => mechanicsOf(spec));
    this.areas = Float64Array.of(
      ...strips.areas.map((area, i) => area * (1 - steelRatios[i])),
      ...strips.areas.map((area, i) => area * steelRatios[i]),
    );
    this.centres = Float64Array.of(...strips.centres, ...strips.centres);
    this.initialTangent = Float64Array.from(this.laws, (law) => law.initialTangent);
    let size = 0;
    this.offsets = Int32Array.from(this.laws, (law) => (size += law.historySize) - law.historySize);
    this.history = memory.allocateHistory(size);
    this.stress = memory.allocateTrial(this.laws.length);
    this.tangent = memory.allocateTrial(this.laws.length);
    this.deformation = memory.allocateTrial(BASIC);
    this.force = memory.allocateTrial(BASIC);
    this.spring = new MaterialPoint(shear, memory, conditions);
    this.laws.forEach((law, i) => law.start(this.history, this.offsets[i]));
    this.rows = fibreRows(this.laws, this.history, this.offsets, memory);
    const inRows = new Set(this.rows.flatMap(({ fibres }) => [...fibres]));
    this.plain = Int32Array.from(this.laws.keys()).filter((i) => !inRows.has(i));
    this.respond();
  }

  respond(): void {
    const { laws, centres, offsets, history, rows, plain, point, stress, tangent } = this;
    const strain = this.deformation[STRETCH] / this.height;
    const curvature = this.deformation[ROTATION] / this.height;
    for (let r = 0; r < rows.length; r++) {
      const { row, fibres } = rows[r];
      const points = this.load(rows[r]);
      row.respond();
      for (let k = 0; k < fibres.length; k++) {
        stress[fibres[k]] = points[POINT_SIZE * k + STRESS];
        tangent[fibres[k]] = points[POINT_SIZE * k + TANGENT];
      }
    }
    for (let k = 0; k < plain.length; k++) {
      const i = plain[k];
      point.strain = strain + centres[i] * curvature;
      laws[i].respond(history, offsets[i], point);
      stress[i] = point.stress;
      tangent[i] = point.tangent;
    }
    this.spring.respond(-this.deformation[SLIP], 0);
    this.sumForces();
  }

  commit(): boolean {
    const { laws, centres, offsets, history, rows, plain, point, stress, tangent } = this;
    const strain = this.deformation[STRETCH] / this.height;
    const curvature = this.deformation[ROTATION] / this.height;
    for (let r = 0; r < rows.length; r++) {
      this.load(rows[r]);
      rows[r].row.commit();
    }
    for (let k = 0; k < plain.length; k++) {
      const i = plain[k];
      point.strain = strain + centres[i] * curvature;
      point.stress = stress[i];
      point.tangent = tangent[i];
      laws[i].commit(history, offsets[i], point);
    }
    this.spring.commit();
    return false;
  }

  stiffness(out: Float64Array, initial: boolean): void {
    const { areas, centres, spring } = this;
    const { count } = this.strips;
    const moduli = initial ? this.initialTangent : this.tangent;
    let axial = 0;
    let coupling = 0;
    let bending = 0;
    for (let i = 0, j = count; i < count; i++, j++) {
      const rigidity = moduli[i] * areas[i] + moduli[j] * areas[j];
      axial += rigidity;
      coupling += rigidity * centres[i];
      bending += rigidity * centres[i] * centres[i];
    }
    out[0] = axial / this.height;
    out[1] = out[3] = coupling / this.height;
    out[4] = bending / this.height;
    out[2] = out[5] = out[6] = out[7] = 0;
    out[8] = initial ? spring.law.initialTangent : spring.tangent;
  }

  response(query: ResponseQuery): Response | undefined {
    const { spring, stress } = this;
    const { count } = this.strips;
    if (!asksForWhole(query)) return this.materialResponse((query.material ?? 0) - 1, query.name);
    const readings = {
      concreteStress: () => reading(numbered('concreteStress', count), (i) => stress[i]),
      steelStress: () => reading(numbered('steelStress', count), (i) => stress[count + i]),
      shearSpring: () =>
        reading(['deformation', 'force'], (i) => (i === 0 ? spring.strain : spring.stress)),
    };
    return lookUp(readings, query.name);
  }

  fields(): FigureField[] {
    return [];
  }

  twin(routines: Routines): BodyTwin | undefined {
    const { rows } = this;
    const spring = this.plain.length === 0 ? this.spring.twin(routines) : undefined;
    if (spring === undefined) return undefined;
    const points = new Array<Float64Array>(this.laws.length);
    for (const { row, fibres } of rows) {
      fibres.forEach((i, k) => (points[i] = row.points.subarray(POINT_SIZE * k)));
    }
    const record = routines.record(
      ...bodyFields(this, routines),
      ...[routines.constants(this.areas), this.stress, this.tangent, spring, rows.length],
      routines.record(...rows.map(({ row }) => row.record)),
      routines.record(...points),
    );
    return { routines: ['updateLines', 'commitLines', 'tangentOfLines'], record };
  }

  /** Gives the points of a row their strains, and the stresses of the last trial. */
  private load({ row: { points }, fibres }: FibreRow): Float64Array {
    const { centres, stress } = this;
    const strain = this.deformation[STRETCH] / this.height;
    const curvature = this.deformation[ROTATION] / this.height;
    for (let k = 0; k < fibres.length; k++) {
      points[POINT_SIZE * k] = strain + centres[fibres[k]] * curvature;
      points[POINT_SIZE * k + STRESS] = stress[fibres[k]];
    }
    return points;
  }

  private sumForces(): void {
    const { areas, centres, stress, force } = this;
    const { count } = this.strips;
    let axial = 0;
    let moment = 0;
    for (let i = 0, j = count; i < count; i++, j++) {
      const pull = stress[i] * areas[i] + stress[j] * areas[j];
      axial += pull;
      moment += pull * centres[i];
    }
    force[STRETCH] = axial;
    force[ROTATION] = moment;
    force[SLIP] = -this.spring.stress;
  }

  private materialResponse(i: number, name: string): Response | undefined {
    const { laws, deformation, centres, height } = this;
    if (i === laws.length) return this.spring.response(name);
    if (laws[i] === undefined) return undefined;
    return materialResponse(
      name,
      () => ({
        strain: (deformation[STRETCH] + centres[i] * deformation[ROTATION]) / height,
        stress: this.stress[i],
        tangent: this.tangent[i],
      }),
      (own) => laws[i].report(own, this.history, this.offsets[i]),
    );
  }
}
