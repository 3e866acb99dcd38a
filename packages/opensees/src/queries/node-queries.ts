import type { Dof, ModelState, NodeHandle, NodeQuantity } from '@ductile/core';
import { whole, type Command, type Commands } from '../language/command.js';
import type { Words } from '../language/words.js';
import { dofAt, readDof } from '../session/dofs.js';
import type { Session } from '../session/session.js';
import { nodeValue } from './node-value.js';

/** The kind of reaction that the last `reactions` asked for. */
class ReactionKind {
  quantity: NodeQuantity = 'reaction';
}

/** The dof that a query names. Undefined asks for all, as do OpenSeesPy's -1, and 0. */
function readAskedDof(words: Words, node: NodeHandle): Dof | undefined {
  const number = words.done ? -1 : words.integer('dof');
  return number === -1 || number === 0 ? undefined : dofAt(words, node, number);
}

/** It serves only within a command, during which no step is taken. */
const presentState = (state: ModelState): ModelState => state;

const valuesAt = (
  session: Session,
  state: ModelState,
  quantity: NodeQuantity,
  node: NodeHandle,
): number[] => node.dofs.map((dof) => nodeValue(session, state, quantity, node, dof));

const query =
  (asked?: NodeQuantity): Command =>
  (words, session) => {
    const state = session.model.read(presentState);
    const node = session.nodes.read(words);
    const dof = readAskedDof(words, node);
    const quantity = asked ?? session.part(ReactionKind).quantity;
    if (dof !== undefined) return nodeValue(session, state, quantity, node, dof);
    return valuesAt(session, state, quantity, node);
  };

/** By OpenSees's numbers, from 1; its fifth is the last correction, which Ductile does not keep. */
const NUMBERED: readonly (NodeQuantity | undefined)[] = [
  'displacement',
  'velocity',
  'acceleration',
  'displacementIncrement',
  undefined,
  'reaction',
  'load',
  'dampingForce',
];

export const nodeQueries = {
  nodeResponse(words, session) {
    const node = session.nodes.read(words);
    const dof = readDof(words, node);
    const number = words.integer('number of the response');
    const quantity =
      NUMBERED[number - 1] ??
      words.fail(`the response ${number} is not supported: give 1 to 4, or 6 to 8`);
    if (quantity === 'displacementIncrement') session.depart('displacement-increment');
    const kind = quantity === 'reaction' ? session.part(ReactionKind).quantity : quantity;
    return session.model.read((state) => nodeValue(session, state, kind, node, dof));
  },
  nodeDisp: query('displacement'),
  nodeVel: query('velocity'),
  nodeAccel: query('acceleration'),
  nodeUnbalance: query('load'),
  nodeReaction: query(),
  nodeMass(words, session) {
    const node = session.nodes.read(words);
    const dof = readAskedDof(words, node);
    const masses = session.model.massOf(node);
    return dof === undefined ? masses : masses[node.dofs.indexOf(dof)];
  },

  reactions(words, session) {
    const kind = session.part(ReactionKind);
    kind.quantity = 'reaction';
    if (words.accept('-dynamic', '-Dynamic', '-incInertia', '-dynamical'))
      kind.quantity = 'dynamicReaction';
    else if (words.accept('-rayleigh')) kind.quantity = 'dampingForce';
  },

  nodeCoord(words, session) {
    const { coordinates } = session.nodes.read(words);
    if (words.done) return coordinates;
    const axis = words.text('axis');
    const index = /^[xyz]$/i.test(axis) ? 'xyz'.indexOf(axis.toLowerCase()) : Number(axis) - 1;
    return (
      coordinates[index] ??
      words.fail(`the axis must be from 1 to ${coordinates.length}, not ${axis}`)
    );
  },

  /** The box holds the origin too, as it does in OpenSees. */
  nodeBounds(_words, session) {
    const bound = (pick: (a: number, b: number) => number): number[] =>
      [0, 1, 2].map((axis) =>
        session.model.nodes.reduce((most, node) => pick(most, node.coordinates[axis] ?? 0), 0),
      );
    return [...bound(Math.min), ...bound(Math.max)];
  },

  getNodeTags: (_words, session) => whole(session.nodes.tags),
  getPatterns: (_words, session) => whole(session.patterns.tags),
  getFixedNodes: (_words, session) =>
    whole(
      session.nodes.tags.filter(
        (tag) => session.model.fixedDofs(session.nodes.get(tag)).length > 0,
      ),
    ),
  getFixedDOFs(words, session) {
    const node = session.nodes.read(words);
    return whole(session.model.fixedDofs(node).map((dof) => node.dofs.indexOf(dof) + 1));
  },
  getNDM: (words, session) =>
    whole(words.done ? session.model.dimensions : session.nodes.read(words).coordinates.length),
  getNDF: (words, session) =>
    whole((words.done ? session.dofs : session.nodes.read(words).dofs).length),
} satisfies Commands;
