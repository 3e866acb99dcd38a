import { readFileSync, statSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { InputError, type Problem } from '@ductile/core';
import {
  MOST_STUDY_BYTES,
  readStudy,
  StudyError,
  type StudyText,
} from '../../description/read-study.js';
import { MOST_RUNS, type Study } from '../../description/study-file.js';
import { intensityMeasure, needsPeriod } from '../../planning/intensity.js';
import { caseValues, gridSize } from '../../planning/variants.js';
import { RELEASE, type Job, type Limits } from '../jobs/job.js';
import type { Pool } from '../jobs/pool.js';
import type { Rehearsed } from '../jobs/runner.js';
import type { Inputs } from '../store/inputs.js';
import { namedFiles, unusedValues } from './model-files.js';
import { readRecords, type StudyRecord } from './records.js';

export interface MeasuredRecord extends StudyRecord {
  /** As recorded, in g. */
  readonly intensity: number;
}

/** A study that is free of problems, with all its inputs at hand. */
export interface Prepared {
  readonly study: Study;
  /** A job but for its parameters and record. */
  readonly template: Job;
  readonly limits: Limits;
  readonly records: readonly MeasuredRecord[];
  readonly measure: string | null;
  readonly notices: string[];
}

/** `plugins` join those that the study names. */
export function openStudy(file: string, plugins: readonly string[] = []): StudyText {
  const status = statSync(file, { throwIfNoEntry: false });
  if (!status?.isFile()) throw new InputError('there is no such file', file);
  const text = readStudy(
    status.size > MOST_STUDY_BYTES ? new Uint8Array(MOST_STUDY_BYTES + 1) : readFileSync(file),
  );
  if (plugins.length === 0) return text;
  const all = [...(text.study.plugins ?? []), ...plugins.map((path) => resolve(path))];
  return { ...text, study: { ...text.study, plugins: all } };
}

export const runsForEachRecord = ({ ida, stripes }: Partial<Study>): number =>
  ida?.runs ?? stripes?.length ?? 1;

export const modelCount = ({ parameters = {}, samples }: Partial<Study>): number =>
  gridSize(parameters) * (samples?.count ?? 1);

interface Stage {
  readonly origin: string;
  readonly inputs: Inputs;
  readonly pool: Pool;
  readonly limits: Limits;
  /** The threads that build the model at once, so that each has it for its first run. */
  readonly threads: number;
}

/** A model that fails only for some values costs only those runs, so up to three cases are tried. */
async function rehearse(
  study: Partial<Study>,
  template: Job,
  records: readonly StudyRecord[],
  stage: Stage,
): Promise<Rehearsed | string> {
  const { parameters = {} } = study;
  const { origin, inputs, pool, limits } = stage;
  const byScript = template.model.shaking === 'script';
  const jobs = [0, 0.5, 1].map((share): Job => {
    const values = caseValues(parameters, 1 + Math.round(share * (gridSize(parameters) - 1)));
    const own = byScript ? records.at(Math.round(share * (records.length - 1))) : undefined;
    const record = own && { name: own.name, components: own.components, scale: 1, intensity: 1 };
    return { ...template, model: { ...template.model, parameters: values }, record };
  });
  let fault: string | undefined;
  for (const job of new Map(jobs.map((one) => [JSON.stringify(one), one])).values()) {
    const task = {
      job,
      inputs: inputs.folder,
      rehearsal: { origin, needsPeriod: needsPeriod(study) },
    };
    const pending = pool.run(task, limits);
    const shared = !byScript && modelCount(study) === 1;
    for (let i = 1; shared && i < stage.threads; i++) void pool.run(task, limits);
    const reply = await pending;
    if ('files' in reply) return reply;
    fault ??= reply.message;
  }
  return fault ?? '';
}

/** Throws a `StudyError` with every problem that can be found without a run. */
export async function prepare(
  file: string,
  text: StudyText,
  inputs: Inputs,
  pool: Pool,
  runsHere: boolean,
): Promise<Prepared> {
  const { study } = text;
  const origin = dirname(resolve(file));
  const problems: Problem[] = [];
  const notices: string[] = [];
  const { seconds = 3600, megabytes = 2048 } = study.limits ?? {};
  const limits = { seconds, megabytes };
  const { script, plugins, files } = namedFiles(study, origin, inputs, problems);
  const buildable = script !== undefined && problems.length === 0;
  const tooMany = (records: number): boolean =>
    modelCount(study) * runsForEachRecord(study) * Math.max(1, records) > MOST_RUNS;
  const threadsFor = (records: number): number =>
    runsHere ? Math.min(pool.size, records * runsForEachRecord(study)) : 1;
  // Each entry gives a record at least.
  if (buildable) pool.warm(Math.max(1, threadsFor(study.records?.length ?? 0)), limits);
  const records = readRecords(study, origin, inputs, { problems, notices });
  if (tooMany(records.length)) {
    problems.push({
      path: ['parameters'],
      message: `and records make more than the limit of ${MOST_RUNS} runs`,
    });
  }
  const {
    shaking = 'study',
    damping,
    gravity = 1,
    directions = ['x'],
    analysis = {},
    demands = {},
    collapse = {},
  } = study;
  const model = {
    script: script ?? '',
    plugins,
    files,
    parameters: {},
    integers: [...text.integers].sort(),
    shaking,
    damping,
  };
  let template: Job = { release: RELEASE, model, gravity, directions, analysis, demands, collapse };
  let firstPeriod = NaN;
  // Without its parameters or records, a model would only fail for want of them.
  const lacking = text.faulty.some((key) =>
    ['parameters', 'shaking', 'plugins', 'files'].includes(key),
  );
  const starved =
    shaking === 'script' &&
    records.length === 0 &&
    (study.records ?? text.faulty.includes('records'));
  if (buildable && !lacking && !starved && !tooMany(records.length)) {
    const threads = threadsFor(records.length);
    const rehearsed = await rehearse(study, template, records, {
      origin,
      inputs,
      pool,
      limits,
      threads,
    });
    if (typeof rehearsed === 'string')
      problems.push({ path: ['model'], message: `cannot be built: ${rehearsed}` });
    else {
      template = { ...template, model: { ...model, files: rehearsed.files } };
      problems.push(...rehearsed.problems, ...unusedValues(study, template.model, inputs));
      notices.push(...rehearsed.notices);
      firstPeriod = rehearsed.firstPeriod;
    }
  }
  const all = [...text.problems, ...problems.map(text.locate)];
  if (all.length > 0) throw new StudyError(file, all);
  const measure = intensityMeasure(study as Study, firstPeriod);
  const measured = records.map((record) => ({
    ...record,
    intensity: measure.of(record.components.map((hash) => inputs.readMotion(hash))),
  }));
  const name = records.length > 0 ? measure.name : null;
  return { study: study as Study, template, limits, records: measured, measure: name, notices };
}
