import type { FibreKernel, Kernel, SectionSite, SectionTwins } from '@ductile/core';
import type { KernelBank } from './kernel-bank.js';

const JOB_FIELDS = 8;
const MEMO_SIZE = 16;

/** The one call that serves every bank of a kernel, at every point of a site. */
export class KernelCall {
  private readonly kernel: Kernel;
  private readonly space: 'Plane' | 'Space';
  private readonly respondAll: FibreKernel['respondPlane'];
  private readonly commitAll: FibreKernel['commitPlane'];
  private readonly jobs: number;
  private readonly count: number;
  private readonly memos: number;

  constructor(
    kernel: Kernel,
    exports: FibreKernel,
    banks: readonly KernelBank[],
    site: SectionSite,
  ) {
    const { memory } = site;
    const jobsByBank = banks.map((bank) => bank.jobs(site));
    const count = jobsByBank.reduce((sum, jobs) => sum + jobs.length, 0);
    let table = memory.allocateIntegers(JOB_FIELDS * count);
    const memos = memory.allocateTrial(MEMO_SIZE * count);
    const wrappers: number[] = [];
    let job = 0;
    banks.forEach((bank, k) => {
      jobsByBank[k].forEach((fields, index) => {
        table.set(fields, JOB_FIELDS * job);
        memos.set(bank.levers, MEMO_SIZE * job);
        const address = table.byteOffset + table.BYTES_PER_ELEMENT * JOB_FIELDS * job++;
        if (memory.routines && bank.wrapperJob) {
          wrappers.push(...bank.wrapperJob(index, fields, address, memory.routines));
        }
      });
    });
    if (wrappers.length > 0) {
      table = memory.allocateIntegers(wrappers.length);
      table.set(wrappers);
    }
    this.kernel = kernel;
    this.space = site.dimensions === 3 ? 'Space' : 'Plane';
    this.respondAll = exports[`respond${this.space}`];
    this.commitAll = exports[`commit${this.space}`];
    this.jobs = table.byteOffset;
    this.count = count;
    this.memos = memos.byteOffset;
  }

  respond(): void {
    this.respondAll(this.jobs, this.count, this.memos);
  }

  commit(): void {
    this.commitAll(this.jobs, this.count, this.memos);
  }

  /** A call from another kernel must match in its arguments, so one without memos cannot take it. */
  twin(twins: SectionTwins): boolean {
    const { space } = this;
    const args = [this.jobs, this.count, this.memos];
    twins.addFibres(this.kernel, `respond${space}`, `commit${space}`, args);
    return this.respondAll.length === args.length && this.commitAll.length === args.length;
  }
}
