import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { runCommandLine } from '../command-line.js';
import type { Job } from '../protocol.js';
import type { EngineThread } from './engine-thread.js';
import { plainJob } from './plain-job.js';

const WORDS = ['a.tcl', 'b/c.d', '--threads', '2', '64', '65', '0', '1.5', 'help', '-x', '--', ''];

describe('plainJob', () => {
  it('takes a script, its arguments and a count of threads', () => {
    expect(plainJob(['--threads', '2', 'a.tcl', 'x'])).toMatchObject({ threads: 2, args: ['x'] });
    expect(plainJob(['a.tcl', '--threads', '1'])).toMatchObject({ threads: 1, args: [] });
    expect(plainJob(['a.tcl', '--live'])).toBeUndefined();
    expect(plainJob(['view', 'a.ductile'])).toBeUndefined();
  });

  it('gives the job that the whole parser gives, or none', async () => {
    const lines = fc
      .array(fc.constantFrom(...WORDS), { maxLength: 5 })
      .filter((words) => plainJob(words) !== undefined);
    const agrees = fc.asyncProperty(lines, async (words) => {
      const jobs: Job[] = [];
      const engine = { run: async (job: Job) => jobs.push(job) };
      await runCommandLine(words, engine as unknown as EngineThread);
      expect(jobs).toEqual([plainJob(words)]);
    });
    await fc.assert(agrees, { seed: 1, numRuns: 200 });
  });
});
