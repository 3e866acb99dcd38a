import type { ElementHandle } from '@ductile/core';
import type { Constraint, Model } from '@ductile/model';
import { Patterns } from '../loading/patterns.js';
import { Constraints } from '../modelling/constraint-commands.js';
import { classOf, parameterOf } from '../queries/element-classes.js';
import type { Session } from '../session/session.js';
import { LastModes } from './modal-commands.js';
import { Setup } from './setup.js';

/** A rigid link from a partly fixed node. Unlike a rigid floor, a link ties every dof of one node. */
function linksToSupport({ model }: Session, ties: Constraint): boolean {
  const turning = ties.find(({ follows }) => follows.length > 1);
  if (turning === undefined || ties.length !== turning.node.dofs.length) return false;
  const retained = turning.follows[0].node;
  const fixed = model.fixedDofs(retained).length;
  return (
    fixed > 0 && fixed < retained.dofs.length && ties.every(({ node }) => node === turning.node)
  );
}

function checkConstraints(session: Session, movesSupports: boolean): void {
  const { handler } = session.part(Setup);
  const constraints = session.part(Constraints).all;
  const ties = constraints.flat();
  if (handler === 'Penalty') session.depart('penalty-constraints');
  if (handler === 'Plain' && (movesSupports || ties.some(({ follows }) => follows.length > 1))) {
    session.depart('plain-constraints');
  }
  const constrained = new Set(ties.map(({ node }) => node));
  if (
    handler === 'Transformation' &&
    ties.some(({ follows }) => constrained.has(follows[0].node))
  ) {
    session.depart('chained-constraints');
  }
  if (handler === 'Transformation' && constraints.some((one) => linksToSupport(session, one))) {
    session.depart('link-to-support');
  }
}

/** The classes of OpenSees that measure their deformation from where their nodes are at first. */
const STARTS_UNSTRAINED = /^(ElasticBeam|ModElasticBeam|\w+BeamColumn|Truss|ZeroLength$)/;

function checkAdded(session: Session, added: readonly ElementHandle[]): void {
  const displaced = ({ nodes }: ElementHandle): boolean =>
    session.model.read((state) =>
      nodes.some((node) =>
        node.dofs.some((dof) => state.nodeValue('displacement', node, dof) !== 0),
      ),
    );
  if (added.some((one) => !STARTS_UNSTRAINED.test(classOf(session, one)) && displaced(one)))
    session.depart('added-unstrained');
}

function checkShakenMass(session: Session): void {
  for (const element of session.model.elements) {
    if (!parameterOf<number>(element, 'massPerLength')) continue;
    const name = classOf(session, element);
    if (name === 'ElasticBeam2d') session.depart('beam-mass-shaken-once');
    if (name === 'ElasticTimoshenkoBeam3d') session.depart('timoshenko-mass');
    if (name.startsWith('CorotTruss')) session.depart('bar-mass-in-reactions');
  }
}

/** What the checks depend on. A model replaces its lists whenever it changes. */
interface Checked extends Pick<Model, 'elements' | 'patterns'>, Pick<Setup, 'type' | 'handler'> {
  readonly integrator: string | undefined;
  readonly test: string | undefined;
}

/** Looks, before an analysis, for the departures from OpenSees that no single command reveals. */
export class DepartureChecks {
  private readonly session: Session;
  private checked: Checked | undefined;
  private elements: readonly ElementHandle[] | undefined;

  constructor(session: Session) {
    this.session = session;
  }

  run(): void {
    const { session } = this;
    const { model } = session;
    const setup = session.part(Setup);
    if (this.hasSeen(model, setup)) return;

    if (this.elements !== undefined && this.elements !== model.elements) {
      const known = new Set(this.elements);
      checkAdded(
        session,
        model.elements.filter((element) => !known.has(element)),
      );
    }
    this.elements = model.elements;

    const patterns = model.patterns.flatMap(
      (pattern) => session.part(Patterns).facts.get(pattern) ?? [],
    );
    checkConstraints(
      session,
      patterns.some(({ movesSupports }) => movesSupports),
    );
    if (/ArcLength|MinUnbal/.test(setup.integrator?.type ?? '')) session.depart('path-direction');
    const weighted = /^(HHT|GeneralizedAlpha)$/.test(setup.integrator?.type ?? '');
    if (weighted && session.part(LastModes).damped) session.depart('modal-damping-weighted');

    if (setup.type !== 'Static' && model.elements.some(({ spec }) => spec.type.startsWith('SFI_')))
      session.depart('sfi-end-forces');

    const live = patterns.filter(({ pattern }) => !pattern.held);
    const byMemberLoadsAlone =
      live.some((one) => one.loadsForceBeams) && !live.some((one) => one.loadsNodes);
    if (byMemberLoadsAlone && /Disp/.test(setup.test?.type ?? ''))
      session.depart('member-load-in-step');

    if (live.some(({ pattern }) => pattern.shaken.length > 0)) checkShakenMass(session);
  }

  /** Scripts call `analyze 1` in loops. */
  private hasSeen({ elements, patterns }: Model, setup: Setup): boolean {
    const { checked } = this;
    const { type, handler } = setup;
    const integrator = setup.integrator?.type;
    const test = setup.test?.type;
    const isSame =
      checked?.elements === elements &&
      checked.patterns === patterns &&
      checked.type === type &&
      checked.handler === handler &&
      checked.integrator === integrator &&
      checked.test === test;
    if (!isSame) this.checked = { elements, patterns, type, handler, integrator, test };
    return isSame;
  }
}
