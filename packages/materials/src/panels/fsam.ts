import { defineMultiaxialLaw, fraction, LawPoint, materialParameter } from '@ductile/core';
import { mechanicsOf, nonNegative } from '@ductile/core';
import type { Law, MultiaxialLaw, MultiaxialPoint, Problem, Values } from '@ductile/core';
import type { ChangManderLaw } from '../concrete/chang-mander/law.js';
import { PanelConcrete } from './panel-concrete.js';
import { panelRow, type PanelRow, type PanelSite, type PanelTwin } from './panel-row.js';

// The converged state, kept for the reports: x, y and xy of each, then the stresses in the bars.
const STRAIN = 0;
const CONCRETE_STRESS = 3;
const STEEL_STRESS = 6;
const BAR_STRESS = 9;
const CONCRETE = 11;

const parameters = {
  density: nonNegative('mass for each unit of volume', { symbol: 'rho', default: 0 }),
  steelX: materialParameter('law of the bars along x', { symbol: 'steelX' }),
  steelY: materialParameter('law of the bars along y', { symbol: 'steelY' }),
  concrete: materialParameter('a ConcreteCM', { symbol: 'concrete' }),
  steelRatioX: fraction('area of the bars along x over the gross area', { symbol: 'rhoX' }),
  steelRatioY: fraction('the same along y', { symbol: 'rhoY' }),
  frictionCoefficient: nonNegative('friction on a closed crack', { symbol: 'nu' }),
  dowelRatio: nonNegative('shear modulus of the bars along y across a crack, over their modulus', {
    symbol: 'alphaDowel',
  }),
};

class FixedStrutPanel implements MultiaxialLaw {
  readonly state = 'planeStress';
  readonly unsymmetric = true;
  readonly revisesAtCommit = true;
  readonly historySize: number;
  readonly noteSize: number;
  readonly initialTangent = new Float64Array(9);
  readonly density: number;
  /** Undefined unless the bars have row twins. */
  readonly panelTwin: PanelTwin | undefined;
  private readonly concrete: PanelConcrete;
  private readonly concreteModulus: number;
  private readonly steelX: Law;
  private readonly steelY: Law;
  private readonly ratioX: number;
  private readonly ratioY: number;
  /** The shear modulus that dowel action adds for each family of cracks. */
  private readonly dowel: number;
  /** Where the histories of the bars lie. */
  private readonly historyX: number;
  private readonly historyY: number;
  private readonly barX = new LawPoint();
  private readonly barY = new LawPoint();
  /** A note is the stress and tangent of each. */
  private readonly points: readonly LawPoint[];

  constructor(values: Values<typeof parameters>) {
    const law = mechanicsOf(values.concrete) as ChangManderLaw;
    this.density = values.density;
    this.concrete = new PanelConcrete(law, values.frictionCoefficient);
    this.points = [this.barX, this.barY, ...this.concrete.points];
    this.noteSize = 2 * this.points.length;
    this.concreteModulus = law.initialTangent;
    this.steelX = mechanicsOf(values.steelX);
    this.steelY = mechanicsOf(values.steelY);
    this.ratioX = values.steelRatioX;
    this.ratioY = values.steelRatioY;
    this.dowel = this.ratioY * values.dowelRatio * this.steelY.initialTangent;
    this.historyX = CONCRETE + this.concrete.historySize;
    this.historyY = this.historyX + this.steelX.historySize;
    this.historySize = this.historyY + this.steelY.historySize;
    this.initialTangent[0] = law.initialTangent + this.ratioX * this.steelX.initialTangent;
    this.initialTangent[4] = law.initialTangent + this.ratioY * this.steelY.initialTangent;
    this.initialTangent[8] = law.initialTangent / 2;
    const [twinX, twinY] = [this.steelX.rowTwin, this.steelY.rowTwin];
    if (twinX === undefined || twinY === undefined) return;
    this.panelTwin = {
      constants: [...this.concrete.constants(), this.ratioX, this.ratioY, this.dowel],
      concreteAt: CONCRETE,
      bars: [
        { twin: twinX, at: this.historyX },
        { twin: twinY, at: this.historyY },
      ],
      struts: this.concrete.lawsFrom(CONCRETE).map((at) => ({ twin: law.rowTwin, at })),
    };
  }

  /** For an owner of many panels: one kernel for them all, if it can serve each of their laws. */
  rowOf(laws: readonly Partial<FixedStrutPanel>[], site: PanelSite): PanelRow | undefined {
    const twins = laws.flatMap(({ panelTwin }) => panelTwin ?? []);
    return twins.length === laws.length ? panelRow(twins, site) : undefined;
  }

  start(history: Float64Array, at: number): void {
    this.concrete.start(history, at + CONCRETE);
    this.steelX.start(history, at + this.historyX);
    this.steelY.start(history, at + this.historyY);
  }

  respond(history: Float64Array, at: number, point: MultiaxialPoint): void {
    this.concrete.respond(history, at + CONCRETE, point);
    this.addBars(history, at, point, false);
  }

  /** For an owner to hand back to `commit`, which then need not trace the uniaxial laws again. */
  note(notes: Float64Array, at: number): void {
    const { points } = this;
    for (let i = 0; i < points.length; i++) {
      notes[at + 2 * i] = points[i].stress;
      notes[at + 2 * i + 1] = points[i].tangent;
    }
  }

  commit(
    history: Float64Array,
    at: number,
    point: MultiaxialPoint,
    notes?: Float64Array,
    noteAt = 0,
  ): void {
    const { strain, stress } = point;
    const { points } = this;
    const recalled = notes !== undefined;
    for (let i = 0; recalled && i < points.length; i++) {
      points[i].stress = notes[noteAt + 2 * i];
      points[i].tangent = notes[noteAt + 2 * i + 1];
    }
    this.concrete.commit(history, at + CONCRETE, point, recalled);
    for (let i = 0; i < 3; i++) {
      history[at + STRAIN + i] = strain[i];
      history[at + CONCRETE_STRESS + i] = stress[i];
    }
    this.addBars(history, at, point, recalled);
    for (let i = 0; i < 3; i++) {
      history[at + STEEL_STRESS + i] = stress[i] - history[at + CONCRETE_STRESS + i];
    }
    history[at + BAR_STRESS] = this.barX.stress;
    history[at + BAR_STRESS + 1] = this.barY.stress;
    this.steelX.commit(history, at + this.historyX, this.barX);
    this.steelY.commit(history, at + this.historyY, this.barY);
  }

  report(name: string, history: Float64Array, at: number): readonly number[] | undefined {
    const three = (from: number): number[] => [0, 1, 2].map((i) => history[at + from + i]);
    switch (name) {
      case 'panelStrain':
        return three(STRAIN);
      case 'panelStress':
        return three(CONCRETE_STRESS).map((stress, i) => stress + history[at + STEEL_STRESS + i]);
      case 'concreteStress':
        return three(CONCRETE_STRESS);
      case 'steelStress':
        return three(STEEL_STRESS);
      case 'barsX':
        return [history[at + STRAIN], history[at + BAR_STRESS]];
      case 'barsY':
        return [history[at + STRAIN + 1], history[at + BAR_STRESS + 1]];
      case 'concreteModulus':
        return [this.concreteModulus];
      default:
        return this.concrete.report(name, history, at + CONCRETE);
    }
  }

  private addBars(
    history: Float64Array,
    at: number,
    point: MultiaxialPoint,
    recalled: boolean,
  ): void {
    const { strain, stress, tangent } = point;
    const { barX, barY, ratioX, ratioY } = this;
    barX.strain = strain[0];
    barY.strain = strain[1];
    if (!recalled) {
      this.steelX.respond(history, at + this.historyX, barX);
      this.steelY.respond(history, at + this.historyY, barY);
    }
    const dowel = this.dowel * this.concrete.crackCount(history, at + CONCRETE);
    stress[0] += ratioX * barX.stress;
    stress[1] += ratioY * barY.stress;
    stress[2] += dowel * strain[2];
    tangent[0] += ratioX * barX.tangent;
    tangent[4] += ratioY * barY.tangent;
    tangent[8] += dowel;
  }
}

export const fsam = defineMultiaxialLaw({
  name: 'FSAM',
  summary:
    'A reinforced concrete panel in plane stress, whose struts are fixed along its first cracks.',
  source: 'Kolozvari, Orakcal and Wallace (2015), Journal of Structural Engineering 141(5)',
  parameters,
  responses: {
    panelStrain: 'the strains in x, y and xy',
    panelStress: 'the stresses, after any crack that the step has opened',
    concreteStress: 'the part of them that the concrete carries',
    steelStress: 'the part that the bars carry',
    barsX: 'the strain and stress of the bars along x',
    barsY: 'the same along y',
    strut1: 'the strain and unreduced stress of the concrete normal to the first cracks',
    strut2: 'the same along them',
    interlock1: 'the shear strain and friction on the first cracks',
    interlock2: 'the same on the second',
    crackNormals: 'the angles from x to the normals of the two families; NaN until each forms',
    crackPattern: 'a tensor (xx, yy, xy) along the cracks, as large as the strains across them',
    concreteModulus: 'the initial modulus of the concrete',
  },
  check(values) {
    const problems: Problem[] = [];
    if (values.concrete.type !== 'ConcreteCM') {
      const message = `must be a ConcreteCM, whose envelopes and cracking strain the panel needs, not ${values.concrete.type}`;
      problems.push({ path: ['concrete'], message });
    }
    for (const name of ['steelX', 'steelY'] as const) {
      if (!mechanicsOf(values[name]).rateDependent) continue;
      problems.push({ path: [name], message: 'must not depend on the rate of strain' });
    }
    return problems;
  },
  create: (values) => new FixedStrutPanel(values),
});
