import type { Outcome, RunStatus } from '../../results/study-results.js';

/** The outcome of a run that gave no results. */
export const stopped = (status: RunStatus, message: string): Outcome => ({
  status,
  demands: {},
  time: 0,
  steps: 0,
  rescues: 0,
  message,
});
