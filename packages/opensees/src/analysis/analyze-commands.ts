import { isAnalysisError, type LoadStep } from '@ductile/core';
import type { NodeMotion } from '@ductile/model';
import { currentState, recover, type Rescue, type Run } from '@ductile/solvers';
import { tap, type Observable } from 'rxjs';
import { whole, type Command, type Commands } from '../language/command.js';
import type { Words } from '../language/words.js';
import { Recorders } from '../recording/recorders.js';
import { readDof } from '../session/dofs.js';
import type { Session } from '../session/session.js';
import { DepartureChecks } from './departure-checks.js';
import { LateRecords } from './late-records.js';
import { runSteps } from './run-steps.js';
import { Setup, type AnalysisType } from './setup.js';

/** What `analyze` returns in OpenSees when a step does not converge. */
const FAILED = -3;
const REPORTING_FLAGS = [1, 2, 4];

/** A time without the round-off of its sum. */
export const roundTime = (time: number): number =>
  Math.abs(time) < 1e-14 ? 0 : Number(time.toPrecision(13));

/** A quotient such as `10/0.02` may miss a whole number by round-off. */
function readSteps(words: Words): number {
  const count = words.number('number of steps');
  const steps = Math.round(count);
  if (steps >= 0 && Math.abs(count - steps) <= 1e-9 * steps) return steps;
  return words.fail(
    `the number of steps must be a whole number, not ${count}; use [expr {int(...)}]`,
  );
}

function readRun(words: Words, type: AnalysisType): Run {
  const steps = readSteps(words);
  if (type === 'Static') return { steps };
  const timeStep = words.number('time step');
  if (type === 'Transient' || !words.atNumber) return { steps, timeStep };
  const least = words.number('least time step');
  const most = words.number('greatest time step');
  return {
    steps,
    timeStep,
    adaptation: { least, most, iterations: words.number('iterations wanted') },
  };
}

function describeRescue({ failure, time, algorithms, parts }: Rescue): string {
  const means = [...algorithms, ...(parts > 1 ? [`${parts} smaller steps`] : [])].join(' and ');
  return `analyze: the step to time ${roundTime(time)} was rescued by ${means}, after: ${failure.message}`;
}

/** The print flag of `test`: 1 and 4 ask for every iteration, 2 for the last. */
function reportIterations(session: Session, setup: Setup): void {
  const { norms, printFlag, test } = setup;
  norms.forEach((norm, i) => {
    if (printFlag === 2 && i < norms.length - 1) return;
    session.say(`${test?.type}: iteration ${i + 1}, norm ${norm.toPrecision(6)}`);
  });
}

const analyze: Command = (words, session) => {
  const setup = session.part(Setup);
  const type = setup.type ?? (setup.impliedByEigen ? 'Transient' : undefined);
  if (type === undefined)
    return words.fail('there is no analysis: give analysis Static or analysis Transient first');
  const run = readRun(words, type);
  words.accept('-noFlush');
  let steps: Observable<LoadStep> = setup.prepare(type).run(run);
  session.part(DepartureChecks).run();
  session.part(LateRecords).check();
  if (session.options.recover) {
    const onRescue = (rescue: Rescue): void => session.say(session.place + describeRescue(rescue));
    steps = steps.pipe(recover(session.model, { onRescue }));
  }
  if (REPORTING_FLAGS.includes(setup.printFlag))
    steps = steps.pipe(tap(() => reportIterations(session, setup)));
  try {
    runSteps(session, steps);
    return whole(0);
  } catch (error) {
    if (!isAnalysisError(error)) throw error;
    const message = `analyze: the step from time ${roundTime(session.time)} failed: ${error.message}`;
    session.say(session.place + message);
    session.watching?.failure(error, message);
    return whole(FAILED);
  }
};

const setMotion =
  (quantity: keyof NodeMotion): Command =>
  (words, session) => {
    const node = session.nodes.read(words);
    const dof = readDof(words, node);
    session.model.setMotion(node, { [quantity]: { [dof]: words.number(quantity) } });
    if (!words.accept('-commit')) session.depart('uncommitted-motion');
  };

const record: Command = (_words, session) => {
  if (session.hasModel) runSteps(session, currentState(session.model));
};

export const analyzeCommands = {
  analyze,
  record,
  reset(_words, session) {
    session.model.reset();
    session.part(Recorders).resets.next();
  },
  setTime(words, session) {
    session.model.time = words.number('time');
  },
  getTime: (_words, session) => roundTime(session.time),
  getLoadFactor: (words, session) => session.patterns.read(words).factor,
  setNodeDisp: setMotion('displacement'),
  setNodeVel: setMotion('velocity'),
  setNodeAccel: setMotion('acceleration'),
  testIter: (_words, session) => whole(session.part(Setup).norms.length),
  testNorms: (_words, session) => session.part(Setup).norms,
  testNorm: (_words, session) => session.part(Setup).norms,
  systemSize: (_words, session) => whole(session.model.system().size),
  /** OpenSees commits the present state, which its recorders take for a step. */
  initialize(words, session) {
    const setup = session.part(Setup);
    if (setup.type !== undefined || setup.impliedByEigen) record(words, session);
  },
  /** Equations are set up whenever they are needed. */
  domainChange: () => undefined,
} satisfies Commands;
