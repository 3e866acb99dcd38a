import { nextIntensities, type Trial } from '../../planning/hunt-and-fill.js';
import { variantsOf, type Variant } from '../../planning/variants.js';
import type { Outcome, StudyRun } from '../../results/study-results.js';
import { judgeOf } from '../../results/summarise.js';
import { keyOf, type Job } from '../jobs/job.js';
import { modelCount, runsForEachRecord, type MeasuredRecord, type Prepared } from './prepare.js';

/** One of `count` equal shares of a study, from 1. */
export interface Shard {
  readonly index: number;
  readonly count: number;
}

/** Runs that depend on one another: those of one IDA curve, or else just one. */
interface Series {
  readonly variant: Variant;
  /** Counts the variants, so that a thread does the runs of a model while it has it. */
  readonly turn: number;
  readonly record: MeasuredRecord | undefined;
  readonly trials: Trial[];
  /** The intensities that can run now; undefined stands for a record's own. */
  ready: (number | undefined)[];
  running: number;
}

export interface PlannedRun {
  readonly key: string;
  readonly job: Job;
  /** Takes its outcome, or none if it is not to be had, and gives its row of the table. */
  finish(outcome: Outcome | undefined): StudyRun | undefined;
}

/** Enough series are open to choose the longest, and few enough that memory does not grow. */
const CHOICE = 128;

/** Gives out the runs of a study, the longest first. Which runs there are never depends on their timing. */
export class Schedule {
  /** It falls if a curve ends before it has used all its runs. */
  planned = 0;
  private readonly prepared: Prepared;
  private readonly shard: Shard;
  private readonly unopened: Iterator<Series, void>;
  private readonly open: Series[] = [];

  constructor(prepared: Prepared, shard: Shard = { index: 1, count: 1 }) {
    const { study, records } = prepared;
    this.prepared = prepared;
    this.shard = shard;
    this.unopened = this.allSeries();
    const each = study.ida?.runs ?? 1;
    const count =
      (modelCount(study) * Math.max(1, records.length) * runsForEachRecord(study)) / each;
    for (let number = 0; number < count; number++) if (this.isOurs(number)) this.planned += each;
  }

  /** Undefined if none can start until another has finished, or if all have been given. */
  next(): PlannedRun | undefined {
    const { open } = this;
    while (open.length < CHOICE) {
      const { value } = this.unopened.next();
      if (!value) break;
      open.push(value);
    }
    const { ida } = this.prepared.study;
    // A stronger stripe takes more iterations, and near collapse very many, so it must not come last.
    const work = ({ record, trials, running, ready }: Series): number =>
      (record?.steps ?? 1) * (ida ? ida.runs - trials.length - running : (ready[0] ?? 1));
    let best = 0;
    for (let i = 1; i < open.length; i++) {
      if ((open[best].turn - open[i].turn || work(open[i]) - work(open[best])) > 0) best = i;
    }
    const series = open.at(best);
    if (series === undefined) return undefined;
    const level = series.ready.pop();
    if (series.ready.length === 0) open.splice(best, 1);
    series.running++;
    return this.plan(series, level);
  }

  /** Dealt back and forth, so that no shard always gets the longest record or the same stripe. */
  private isOurs(number: number): boolean {
    const { index, count } = this.shard;
    const seat = number % count;
    return index - 1 === (Math.floor(number / count) % 2 === 0 ? seat : count - 1 - seat);
  }

  private *allSeries(): Generator<Series, void> {
    const { study, records } = this.prepared;
    const longestFirst =
      records.length > 0 ? records.toSorted((a, b) => b.steps - a.steps) : [undefined];
    const levels = study.ida ? nextIntensities(study.ida, []) : (study.stripes ?? [undefined]);
    let [turn, number] = [0, 0];
    for (const variant of variantsOf(study)) {
      turn++;
      for (const record of longestFirst) {
        for (const level of levels) {
          if (this.isOurs(number++))
            yield { variant, turn, record, trials: [], ready: [level], running: 0 };
        }
      }
    }
  }

  private plan(series: Series, level: number | undefined): PlannedRun {
    const { template } = this.prepared;
    const { variant, record } = series;
    const scale =
      record === undefined ? null : level === undefined ? record.scale : level / record.intensity;
    const intensity = record === undefined ? null : (level ?? record.scale * record.intensity);
    const told =
      template.model.shaking === 'script' ? { name: record?.name, intensity: intensity ?? 0 } : {};
    const job: Job = {
      ...template,
      model: { ...template.model, parameters: variant.parameters },
      record: record && { components: record.components, scale: scale ?? 1, ...told },
    };
    const key = keyOf(job);
    const finish = (outcome: Outcome | undefined): StudyRun | undefined => {
      // A curve that lacks a run cannot be followed further, and so never comes to rest.
      if (outcome === undefined) return undefined;
      const { status, demands, time, steps, rescues, message } = outcome;
      const { sample, parameters } = variant;
      const name = record?.name ?? null;
      const run = {
        key,
        case: variant.case,
        sample,
        parameters,
        record: name,
        intensity,
        scale,
        status,
        demands,
        time,
        steps,
        rescues,
        message,
      };
      this.follow(series, run);
      return run;
    };
    return { key, job, finish };
  }

  private follow(series: Series, run: StudyRun): void {
    const { study } = this.prepared;
    series.running--;
    if (study.ida === undefined) return;
    series.trials.push({ intensity: run.intensity ?? 0, verdict: judgeOf(study)(run) });
    if (series.running + series.ready.length > 0) return;
    series.ready = nextIntensities(study.ida, series.trials);
    if (series.ready.length > 0) this.open.push(series);
    else this.planned -= study.ida.runs - series.trials.length;
  }
}
