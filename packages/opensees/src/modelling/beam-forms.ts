import type { AnyComponent, Spec } from '@ductile/core';
import { displacementBeam, elasticBeam, forceBeam } from '@ductile/elements';
import { hingeRadau } from '@ductile/integration';
import { elasticSection } from '@ductile/sections';
import { readSpec, type Form, type Forms } from '../language/forms.js';
import type { Quirks } from '../language/parameters.js';
import { RecentSpecs } from '../language/recent-specs.js';
import { refuseType } from '../language/unsupported.js';
import type { Words } from '../language/words.js';
import type { Session } from '../session/session.js';
import { noteRule, readRule } from './integration-commands.js';

const RELEASES = ['none', 'i', 'j', 'both'];

function readRelease(words: Words): string {
  return (
    RELEASES[words.integer('release code')] ?? words.fail('the release code must be 0, 1, 2 or 3')
  );
}

export const massOptions = {
  '-rho': (words: Words): object => ({
    massPerLength: words.number('mass for each unit of length'),
  }),
  '-lMass': (): object => ({ consistentMass: false }),
};

/** OpenSees's readers of beams with sections pass over stray words, `-rho` among them. */
const integratedQuirks = (component: AnyComponent, session: Session, given: object): Quirks => ({
  given,
  overlookAllBut: ['-damp'],
  options: {
    '-lMass': massOptions['-lMass'],
    '-cMass'(words) {
      if (component !== forceBeam) return { consistentMass: true };
      const reason = 'a force-based beam lumps its mass, as in OpenSees';
      session.warn('lumped-mass', `${words.subject}: -cMass is ignored: ${reason}`);
      return {};
    },
  },
});

/** Reads numbers into the named parameters, in order. */
export function readNamed(words: Words, symbols: Readonly<Record<string, string>>): object {
  const values: Record<string, number> = {};
  for (const name in symbols) values[name] = words.number(symbols[name]);
  return values;
}

const PLANE_PROPERTIES = { area: 'area (A)', modulus: 'modulus (E)', inertiaZ: 'inertia (Iz)' };
export const SPACE_PROPERTIES = {
  area: 'area (A)',
  modulus: 'modulus (E)',
  shearModulus: 'shear modulus (G)',
  torsionConstant: 'torsion constant (J)',
  inertiaY: 'inertia (Iy)',
  inertiaZ: 'inertia (Iz)',
};
const PLANE_WITH_SHEAR = {
  ...PLANE_PROPERTIES,
  shearModulus: 'shear modulus (G)',
  shearAreaY: 'shear area (Av)',
};
const SPACE_WITH_SHEAR = {
  ...SPACE_PROPERTIES,
  shearAreaY: 'shear area (Avy)',
  shearAreaZ: 'shear area (Avz)',
};
const NO_PROPERTIES = Object.fromEntries(
  Object.keys(SPACE_PROPERTIES).map((name) => [name, undefined]),
);

const RELEASE_READERS = { releaseZ: readRelease, releaseY: readRelease };
const ELASTIC_OPTIONS = {
  ...massOptions,
  '-release': (words: Words): object => ({ releaseZ: readRelease(words) }),
};

const elasticForm: Form = (words, session) => {
  const inSpace = session.model.dimensions === 3;
  const count = words.numbersAhead;
  if (inSpace && count === 8) {
    words.fail(
      'too many arguments: it takes A E G J Iy Iz transfTag, and Cw after those only on seven-dof nodes (-ndf 7)',
    );
  }
  const inPlane = count === 6 ? PLANE_WITH_SHEAR : PLANE_PROPERTIES;
  const symbols = inSpace ? (count === 9 ? SPACE_WITH_SHEAR : SPACE_PROPERTIES) : inPlane;
  const bySection = count === 2 && !/^[^-#]/.test(words.peek(2) ?? '');
  const stiffness = bySection
    ? { section: session.specs('section').read(words) }
    : readNamed(words, symbols);
  return readSpec(words, session, elasticBeam, {
    given: Object.assign({}, NO_PROPERTIES, stiffness),
    readers: RELEASE_READERS,
    options: ELASTIC_OPTIONS,
  });
};

/** `points section transform`, or `points -sections s1 ... sn transform`, with `-integration rule`. */
function readCountedForm(
  words: Words,
  session: Session,
  component: AnyComponent,
  defaultRule: string,
): Spec {
  const points = words.integer('number of integration points');
  const table = session.specs('section');
  const sections: Spec[] = [];
  if (words.accept('-sections')) while (sections.length < points) sections.push(table.read(words));
  const layout = sections.length > 0 ? { sections } : { section: table.read(words), points };
  const transform = session.specs('transform').read(words);
  const ruleOf = (type: string): Spec => {
    const rule = session.registry.find('integration', type);
    if (rule !== undefined && 'points' in rule.declaration.parameters)
      return session.part(RecentSpecs).build(words, rule, layout);
    return refuseType(words, 'integration', type, [
      'Lobatto',
      'Legendre',
      'Radau',
      'NewtonCotes',
      'Trapezoidal',
    ]);
  };
  const integration = ruleOf(words.optionValue('-integration') ?? defaultRule);
  noteRule(session, integration);
  return readSpec(
    words,
    session,
    component,
    integratedQuirks(component, session, { transform, integration }),
  );
}

export const integratedForm =
  (component: AnyComponent, defaultRule: string): Form =>
  (words, session) => {
    words.flatten();
    if (words.numbersAhead >= 3 || words.peek(1) === '-sections') {
      return readCountedForm(words, session, component, defaultRule);
    }
    const transform = session.specs('transform').read(words);
    const integration = words.atNumber
      ? session.specs('integration').read(words)
      : readRule(words, session);
    noteRule(session, integration);
    return readSpec(
      words,
      session,
      component,
      integratedQuirks(component, session, { transform, integration }),
    );
  };

/** The modified Radau rule with an elastic interior (Scott and Fenves 2006). */
const hingedForm: Form = (words, session) => {
  const sections = session.specs('section');
  const hinges = {
    sectionI: sections.read(words),
    hingeLengthI: words.number('hinge length at end i'),
    sectionJ: sections.read(words),
    hingeLengthJ: words.number('hinge length at end j'),
  };
  const { modulus, area, inertiaZ, inertiaY, shearModulus, torsionConstant } = SPACE_PROPERTIES;
  const inSpace: Record<string, string> =
    session.model.dimensions === 3 ? { inertiaY, shearModulus, torsionConstant } : {};
  const interior = words.build(
    elasticSection,
    readNamed(words, { modulus, area, inertiaZ, ...inSpace }),
  );
  const integration = words.build(hingeRadau, { ...hinges, interior });
  return readSpec(words, session, forceBeam, integratedQuirks(forceBeam, session, { integration }));
};

export const beamForms: Forms = {
  elasticBeamColumn: elasticForm,
  elasticBeam: elasticForm,
  forceBeamColumn: integratedForm(forceBeam, 'Lobatto'),
  nonlinearBeamColumn: integratedForm(forceBeam, 'Lobatto'),
  dispBeamColumn: integratedForm(displacementBeam, 'Legendre'),
  beamWithHinges: hingedForm,
};
