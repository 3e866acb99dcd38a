import { frameDofs, InputError, mechanicsOf, Memory } from '@ductile/core';
import type { Dof, ElementSite, Section, SectionSpec } from '@ductile/core';
import { symmetricEigen } from '@ductile/linalg';
import { SectionPoints } from '../points/section-points.js';
import { Facets } from './facets.js';
import { PointGeometry, type Interpolation } from './interpolations.js';
import { LocalStiffness } from './local-stiffness.js';
import { POINTS } from './parents.js';
import { StiffnessTwin } from './stiffness-twin.js';
import { StrainOperator } from './strain-operator.js';

/**
 * `vonKarman` adds the squares of the slopes to the membrane strains, in the unstrained axes.
 * `corotational` does the same in axes that move with the element.
 */
export type ShellKinematics = 'linear' | 'vonKarman' | 'corotational';

/** Some columns of the rows of the membrane forces. */
const membraneRows = (moduli: Float64Array, from: number, to: number): number[] =>
  [0, 1, 2].flatMap((i) => [...moduli.subarray(8 * i + from, 8 * i + to)]);

/** What all the shells of one type and section share in a model: constants, and working space. */
export class Formulation {
  readonly interpolation: Interpolation;
  readonly kinematics: ShellKinematics;
  readonly section: Section;
  readonly plate: NonNullable<Section['plate']>;
  readonly dofs: readonly (readonly Dof[])[];
  readonly stiffness: LocalStiffness;
  /** The stiffness of the drilling spring, as far as it gives forces. */
  readonly drilling: number;
  /** Nothing is nonlinear, so an element keeps only its displacements and forces. */
  readonly linear: boolean;
  /** The unstrained section bends when it is stretched. */
  readonly coupled: boolean;
  readonly facets: Facets;
  readonly geometry = new PointGeometry();
  /** Serves, in turn, each element that has none of its own. */
  readonly operator: StrainOperator;
  /** The same, outside the model's state. A linear section has no history to keep. */
  readonly points: SectionPoints;
  readonly slopes = new Float64Array(2 * POINTS);
  readonly tension: Float64Array;
  readonly localForce: Float64Array;
  /** The integral of the product of each two corners' functions. */
  readonly overlaps: Float64Array;
  /** A displacement of zero. */
  readonly rest: Float64Array;
  /** It has been said that slopes are too steep for the kinematics. */
  warnedOfSlopes = false;

  static shared(
    interpolation: Interpolation,
    kinematics: ShellKinematics,
    spec: SectionSpec,
    site: ElementSite,
  ): Formulation {
    if (site.dimensions !== 3) throw new InputError('it needs a model of 3 dimensions');
    const bySection = site.memory.once(interpolation, () => new WeakMap<object, Formulation[]>());
    let known = bySection.get(spec);
    if (known === undefined) bySection.set(spec, (known = []));
    let found = known.find((one) => one.kinematics === kinematics);
    if (found === undefined)
      known.push((found = new Formulation(interpolation, kinematics, spec, site)));
    return found;
  }

  private constructor(
    interpolation: Interpolation,
    kinematics: ShellKinematics,
    spec: SectionSpec,
    site: ElementSite,
  ) {
    const { parent } = interpolation;
    const section = mechanicsOf(spec);
    if (section.plate === undefined) {
      throw new InputError(
        `its section ${spec.type} is made for beams: use ElasticMembranePlateSection, PlateFiber or LayeredShell`,
      );
    }
    this.interpolation = interpolation;
    this.kinematics = kinematics;
    this.facets = new Facets(parent);
    this.section = section;
    this.plate = section.plate;
    this.points = new SectionPoints(Array<SectionSpec>(POINTS).fill(spec), {
      ...site,
      memory: new Memory({ kernels: false }),
    });
    this.dofs = site.nodes.map(() => frameDofs[3]);
    this.linear = section.linear && kinematics === 'linear';
    const { memory } = site;
    const allocate = (length: number): Float64Array => memory.allocate(length);
    this.operator = memory.once(this, () => new StrainOperator(parent, allocate));
    this.tension = memory.once(Formulation, () => allocate(8 * POINTS));
    this.localForce = new Float64Array(6 * parent.corners);
    this.overlaps = new Float64Array(parent.corners ** 2);
    this.rest = new Float64Array(6 * parent.corners);

    const moduli = section.initialTangent(3);
    const [weakest] = symmetricEigen(Float64Array.from(membraneRows(moduli, 0, 3)), 3).values;
    this.stiffness = new LocalStiffness(
      weakest,
      !section.plate.unsymmetric,
      StiffnessTwin.of(memory),
    );
    this.drilling = interpolation.drills ? weakest : 0;
    this.coupled = section.plate.unsymmetric || stretchingBends(moduli);
  }

  /** Sets the resultants of `points` by the unstrained moduli, with no tangent and no layers. */
  respondLinearly(): void {
    const { deformation, force, initialTangent } = this.points;
    for (let row = 0; row < force.length; row++) {
      const first = row & ~7;
      let sum = 0;
      for (let j = 0; j < 8; j++) sum += initialTangent[8 * row + j] * deformation[first + j];
      force[row] = sum;
    }
  }
}

/** Layers that are alike about the middle leave only round-off between stretching and bending. */
function stretchingBends(moduli: Float64Array): boolean {
  return membraneRows(moduli, 3, 8).some((modulus, k) => {
    const [row, column] = [Math.floor(k / 5), 3 + (k % 5)];
    return Math.abs(modulus) > 1e-14 * Math.sqrt(Math.abs(moduli[9 * row] * moduli[9 * column]));
  });
}
