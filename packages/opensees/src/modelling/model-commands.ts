import { frameDofs } from '@ductile/core';
import type { Command, Commands } from '../language/command.js';
import { quote, suggestion, type Words } from '../language/words.js';
import { dofNames, readDofValues } from '../session/dofs.js';
import type { Session } from '../session/session.js';
import { TestBench } from './tester-commands.js';

const BUILDERS = ['basic', 'Basic', 'BasicBuilder', 'basicBuilder'];
const TESTERS = ['test', 'TestUniaxial', 'testUniaxial', 'UniaxialMaterialTest'];
const MOST_DOFS = 64;
const COORDINATES = ['x coordinate', 'y coordinate', 'z coordinate'];

function readDofCount(words: Words): number {
  const count = words.integer('number of dofs');
  return count >= 1 && count <= MOST_DOFS
    ? count
    : words.fail(`-ndf must be from 1 to ${MOST_DOFS}, not ${count}`);
}

const model: Command = (words, session) => {
  const builder = words.text('builder');
  if (TESTERS.includes(builder)) {
    const every = words.atNumber ? words.integer('number of strains for each commit') : 1;
    if (every < 1)
      words.fail(`the number of strains for each commit must be 1 or more, not ${every}`);
    Object.assign(session.part(TestBench), { strainsForEachCommit: every, strainsTried: 0 });
    return;
  }
  if (!BUILDERS.includes(builder)) {
    words.fail(
      `the builder ${quote(builder)} is not supported${suggestion(builder, [...BUILDERS, ...TESTERS])}`,
    );
  }
  let dimensions = words.atNumber ? words.integer('number of dimensions') : undefined;
  let count = words.atNumber ? readDofCount(words) : undefined;
  for (;;) {
    if (words.accept('-ndm', '-NDM')) dimensions = words.integer('number of dimensions');
    else if (words.accept('-ndf', '-NDF')) count = readDofCount(words);
    else break;
  }
  if (dimensions !== 1 && dimensions !== 2 && dimensions !== 3)
    return words.fail('give -ndm 1, 2 or 3');
  session.open(dimensions, dofNames(dimensions, count ?? frameDofs[dimensions].length));
  if (session.language === 'ops') return;
  // OpenSees lets a second model use these tags again.
  session.forget('series');
  session.forget('transform');
};

function readCoordinates(words: Words, session: Session): number[] {
  const at: number[] = [];
  for (let axis = 0; axis < session.model.dimensions; axis++)
    at.push(words.number(COORDINATES[axis]));
  if (words.atNumber) {
    const extra = words.numbers('coordinate').join(' ');
    session.warn(
      'extra-coordinates',
      `${words.subject}: ${quote(extra)} is ignored: the model has ${at.length} dimensions`,
    );
  }
  return at;
}

const node: Command = (words, session) => {
  const tag = words.ownTag();
  session.nodes.checkFree(tag);
  const at = readCoordinates(words, session);
  let { dofs } = session;
  let mass;
  const motion: Record<string, ReturnType<typeof readDofValues>> = {};
  while (!words.done) {
    if (words.accept('-ndf')) dofs = dofNames(session.model.dimensions, readDofCount(words));
    else if (words.accept('-mass')) mass = readDofValues(words, dofs, 'mass');
    else if (words.accept('-disp'))
      motion.displacement = readDofValues(words, dofs, 'displacement');
    else if (words.accept('-vel')) motion.velocity = readDofValues(words, dofs, 'velocity');
    else if (words.accept('-accel'))
      motion.acceleration = readDofValues(words, dofs, 'acceleration');
    else break;
  }
  const handle = session.model.addNode({ label: tag, at, dofs, mass });
  session.nodes.add(tag, handle);
  if (Object.keys(motion).length > 0) session.model.setMotion(handle, motion);
};

const mass: Command = (words, session) => {
  const handle = session.nodes.get(words.ownTag());
  const values = readDofValues(words, handle.dofs, 'mass');
  if (words.atNumber)
    words.fail(`too many values: node ${handle.label} has ${handle.dofs.length} dofs`);
  session.model.setMass(handle, values);
};

export const modelCommands = {
  model,
  node,
  mass,
  wipe: (_words, session) => session.wipe(),
} satisfies Commands;
