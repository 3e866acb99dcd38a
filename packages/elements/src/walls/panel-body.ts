import { MultiaxialPoint, type Routines } from '@ductile/core';
import type { FigureField, Memory, MultiaxialLaw, Response, ResponseQuery } from '@ductile/core';
import { entryLabels, lookUp, numbered, reading } from '../points/readings.js';
import type { Strips } from './strips.js';
import {
  BASIC,
  BLOCK_SIZE,
  bodyFields,
  BORDER_SIZE,
  ROTATION,
  SLIP,
  STRETCH,
} from './wall-body.js';
import type { BodyTwin, WallBody } from './wall-body.js';

const COMPONENTS = ['xx', 'yy', 'xy'];

type PanelArrays = Readonly<
  Record<'history' | 'strain' | 'stress' | 'tangent' | 'notes', Float64Array>
>;

/** All the panels in a kernel, which takes their strains to their stresses, tangents and notes. */
interface PanelRow {
  /** It starts with the numbers of two routines, which take this address: respond and commit. */
  readonly record: number;
  respond(): void;
  commit(): void;
}

/** A law such as FSAM can note what a trial worked out, and so spare its commit that work. */
interface PanelLaw extends MultiaxialLaw {
  readonly noteSize?: number;
  /** Of the last `respond` or `commit`. */
  note?(notes: Float64Array, at: number): void;
  commit?(
    history: Float64Array,
    at: number,
    point: MultiaxialPoint,
    notes?: Float64Array,
    noteAt?: number,
  ): void;
  /** Undefined unless its kernel can serve all of these laws. */
  rowOf?(
    laws: readonly MultiaxialLaw[],
    site: PanelArrays & { readonly memory: Memory; readonly offsets: Int32Array },
  ): PanelRow | undefined;
}

/**
 * Strips in plane stress that share one shear strain. Each has an internal dof, its horizontal
 * stretch, whose equation says that its horizontal stress is zero.
 */
export class PanelBody implements WallBody {
  readonly strips: Strips;
  readonly height: number;
  readonly internalDofs: number;
  readonly unsymmetric: boolean;
  readonly deformation: Float64Array;
  readonly force: Float64Array;
  private readonly laws: readonly PanelLaw[];
  private readonly offsets: Int32Array;
  private readonly history: Float64Array;
  /** Three and nine values for each strip. */
  private readonly stress: Float64Array;
  private readonly tangent: Float64Array;
  /** What each law noted of its last trial, `noteSize` apart. */
  private readonly notes: Float64Array;
  private readonly noteSize: number;
  /** Three strains for each strip, as the row reads them. */
  private readonly rowStrain: Float64Array;
  private readonly row: PanelRow | undefined;
  private readonly point = new MultiaxialPoint('planeStress');

  constructor(strips: Strips, height: number, laws: readonly PanelLaw[], memory: Memory) {
    const { count } = strips;
    this.strips = strips;
    this.height = height;
    this.laws = laws;
    this.internalDofs = count;
    this.unsymmetric = laws.some((law) => law.unsymmetric);
    let size = 0;
    this.offsets = Int32Array.from(laws, (law) => (size += law.historySize) - law.historySize);
    this.history = memory.allocateHistory(size);
    this.stress = memory.allocateTrial(3 * count);
    this.tangent = memory.allocateTrial(9 * count);
    this.noteSize = Math.max(...laws.map((law) => law.noteSize ?? 0));
    this.notes = memory.allocateTrial(this.noteSize * count);
    this.deformation = memory.allocateTrial(BASIC + count);
    this.force = memory.allocateTrial(BASIC + count);
    laws.forEach((law, i) => law.start?.(this.history, this.offsets[i]));
    const { history, offsets, stress, tangent, notes } = this;
    const strain = (this.rowStrain = memory.allocate(3 * count));
    this.row = laws[0].rowOf?.(laws, { memory, history, offsets, strain, stress, tangent, notes });
    this.respond();
  }

  respond(): void {
    const { laws, offsets, history, point, row } = this;
    if (row !== undefined) {
      this.strainRow();
      row.respond();
    } else {
      for (let i = 0; i < laws.length; i++) {
        this.strain(i);
        laws[i].respond(history, offsets[i], point);
        this.keep(i);
      }
    }
    this.sumForces();
  }

  commit(): boolean {
    const { laws, offsets, history, point, row } = this;
    if (row !== undefined) {
      this.strainRow();
      row.commit();
    } else {
      for (let i = 0; i < laws.length; i++) {
        this.strain(i);
        laws[i].commit?.(history, offsets[i], point, this.notes, this.noteSize * i);
        if (laws[i].revisesAtCommit === true) this.keep(i);
      }
    }
    this.sumForces();
    return true;
  }

  stiffness(out: Float64Array, initial: boolean): void {
    const { laws, height } = this;
    const { areas, widths, centres } = this.strips;
    for (let k = 0; k < BLOCK_SIZE; k++) out[k] = 0;
    for (let i = 0; i < laws.length; i++) {
      const moduli = initial ? laws[i].initialTangent : this.tangent;
      const at = initial ? 0 : 9 * i;
      const x = centres[i];
      const scale = areas[i] / height;
      const vertical = scale * moduli[at + 4];
      const verticalByShear = scale * moduli[at + 5];
      const shearByVertical = scale * moduli[at + 7];
      out[0] += vertical;
      out[1] += vertical * x;
      out[2] += verticalByShear;
      out[3] += vertical * x;
      out[4] += vertical * x * x;
      out[5] += verticalByShear * x;
      out[6] += shearByVertical;
      out[7] += shearByVertical * x;
      out[8] += scale * moduli[at + 8];
      const thickness = areas[i] / widths[i];
      const border = BLOCK_SIZE + BORDER_SIZE * i;
      out[border] = thickness * moduli[at + 3];
      out[border + 1] = thickness * moduli[at + 3] * x;
      out[border + 2] = thickness * moduli[at + 6];
      out[border + 3] = thickness * moduli[at + 1];
      out[border + 4] = thickness * moduli[at + 1] * x;
      out[border + 5] = thickness * moduli[at + 2];
      out[border + 6] = (thickness * moduli[at] * height) / widths[i];
    }
  }

  response({ material = 0, name }: ResponseQuery): Response | undefined {
    const i = material - 1;
    if (this.laws[i] === undefined) return undefined;
    const { length } = this.report(i, name) ?? [];
    if (length > 0) {
      const labels = length === 1 ? [name] : numbered(name, length);
      return { labels, read: () => this.report(i, name) ?? [] };
    }
    const labelled = (stem: string): string[] => COMPONENTS.map((part) => `${stem}_${part}`);
    const readings = {
      stress: () => reading(labelled('stress'), (k) => this.stress[3 * i + k]),
      strain: () => reading(labelled('strain'), (k) => this.strain(i)[k]),
      tangent: () => reading(entryLabels('D', 3), (k) => this.tangent[9 * i + k]),
    };
    return lookUp(readings, name);
  }

  fields(): FigureField[] {
    const each = (value: (i: number) => number): FigureField['read'] =>
      reading(numbered('strip', this.laws.length), value).read;
    const stretch: FigureField = {
      name: 'horizontal strain',
      scale: 'signed',
      read: each((i) => this.strain(i)[0]),
    };
    if (this.laws.every((_, i) => this.report(i, 'crackNormals') === undefined)) return [stretch];
    const cracks = ['first cracks', 'second cracks'].map((name, family): FigureField => ({
      name,
      scale: 'direction',
      read: each((i) => (this.report(i, 'crackNormals')?.[family] ?? NaN) + Math.PI / 2),
    }));
    return [stretch, ...cracks];
  }

  twin(routines: Routines): BodyTwin | undefined {
    const { row, strips } = this;
    if (row === undefined) return undefined;
    const record = routines.record(
      ...bodyFields(this, routines),
      ...[strips.areas, strips.widths].map((values) => routines.constants(values)),
      ...[this.rowStrain, this.stress, this.tangent, row.record],
    );
    return { routines: ['updatePanels', 'commitPanels', 'tangentOfPanels'], record };
  }

  report(i: number, name: string): readonly number[] | undefined {
    return this.laws[i].report?.(name, this.history, this.offsets[i]);
  }

  /** Gives the point the strains of a strip. */
  private strain(i: number): Float64Array {
    const { deformation, strips, height } = this;
    const { strain } = this.point;
    strain[0] = deformation[BASIC + i] / strips.widths[i];
    strain[1] = (deformation[STRETCH] + strips.centres[i] * deformation[ROTATION]) / height;
    strain[2] = deformation[SLIP] / height;
    return strain;
  }

  private strainRow(): void {
    for (let i = 0; i < this.laws.length; i++) {
      const strain = this.strain(i);
      for (let k = 0; k < 3; k++) this.rowStrain[3 * i + k] = strain[k];
    }
  }

  private keep(i: number): void {
    const { point, stress, tangent } = this;
    for (let k = 0; k < 3; k++) {
      stress[3 * i + k] = point.stress[k];
      tangent[9 * i + k] = point.tangent[k];
      tangent[9 * i + 3 + k] = point.tangent[3 + k];
      tangent[9 * i + 6 + k] = point.tangent[6 + k];
    }
    this.laws[i].note?.(this.notes, this.noteSize * i);
  }

  private sumForces(): void {
    const { force, stress, height } = this;
    const { areas, widths, centres } = this.strips;
    let axial = 0;
    let moment = 0;
    let shear = 0;
    for (let i = 0; i < areas.length; i++) {
      force[BASIC + i] = (stress[3 * i] * height * areas[i]) / widths[i];
      axial += stress[3 * i + 1] * areas[i];
      moment += stress[3 * i + 1] * areas[i] * centres[i];
      shear += stress[3 * i + 2] * areas[i];
    }
    force[STRETCH] = axial;
    force[ROTATION] = moment;
    force[SLIP] = shear;
  }
}
