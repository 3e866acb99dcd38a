import { instancesOf } from '../kernel-instance.js';
import { Descriptor, Header } from './layout.js';
import { base64 } from './panels.kernel.generated.js';
import type { PanelRoutines } from './plain.js';
import type { SolverTeam } from './team.js';

/** A panel that updates later ones by this many block products repays a call on several threads. */
const SHARED_PRODUCTS = 8000;
/** Threads are worth starting once such panels have taken this many, or take it in one factorisation. */
const BEFORE_SHARING = 1e8;
/** Fresh factors are cleared in so many calls, during which a team can start its threads. */
const STRETCHES = 64;
/** A linear analysis and its modes take fewer factorisations, and need no copy of the values. */
const BEFORE_TRACKING = 3;
/** Fewer rows, as a kept panel may have left, are not worth sharing. */
const SHARED_ROWS = 16;
const SHARED_ROUTINES = ['updatePart', 'clearPart'] as const;

interface PanelKernel {
  clearFactors(stretch: number, stretches: number): void;
  clearPart(record: number, part: number, parts: number): void;
  loadValues(): void;
  writeTables(...fields: number[]): void;
  startTracking(): void;
  /** Zero if no value has changed. */
  loadChanges(): number;
  factorisePanels(first: number, end: number): void;
  /** Finishes a panel, and leaves its updates of later panels to `updatePart`. Gives their rows. */
  beginPanel(panel: number): number;
  updatePart(record: number, part: number, parts: number): void;
  inspect(): void;
  solve(): void;
  solveFour(): void;
}

const newInstance = /* @__PURE__ */ instancesOf<PanelKernel>(base64);

/** Drives the kernel. Each block takes its updates in one order, however many threads make them. */
export class SimdRoutines implements PanelRoutines {
  readonly buffer: ArrayBufferLike;
  readonly solve: () => void;
  readonly solveFour: () => void;
  readonly writeTables: (...fields: number[]) => void;
  readonly inspect: () => void;
  private readonly kernel: PanelKernel;
  private readonly words: Uint32Array;
  private readonly updateShared: (() => void) | undefined;
  private readonly clearShared: (() => void) | undefined;
  private large: { readonly panels: number[]; readonly products: number } | undefined = undefined;
  private readonly beforeSharing: number;
  private productsDone = 0;
  private factorisations = 0;

  /** Throws where WebAssembly, its SIMD or shared memory is missing, or there is no address space. */
  constructor(bytes: number, team?: SolverTeam, beforeSharing = BEFORE_SHARING) {
    const { module, memory, kernel } = newInstance(bytes);
    this.kernel = kernel;
    this.beforeSharing = beforeSharing;
    this.buffer = memory.buffer;
    this.words = new Uint32Array(memory.buffer);
    this.solve = kernel.solve;
    this.solveFour = kernel.solveFour;
    this.writeTables = kernel.writeTables;
    this.inspect = kernel.inspect;
    const sources = SHARED_ROUTINES.map((name) => ({ module, name }));
    [this.updateShared, this.clearShared] = SHARED_ROUTINES.map((name, k) =>
      team?.prepare({ memory, sources, routine: k + 1, call: kernel[name], record: 0 }),
    );
  }

  factorise(): void {
    const { kernel } = this;
    const tracks = this.words[Header.OWNERS] !== 0;
    if (tracks && this.factorisations === BEFORE_TRACKING) {
      if (kernel.loadChanges() !== 0) this.factorisePanels();
      return;
    }
    this.clearFactors();
    kernel.loadValues();
    this.factorisePanels();
    if (tracks && ++this.factorisations === BEFORE_TRACKING) kernel.startTracking();
  }

  /** On threads the first time, if they are to share the factorisation too. */
  private clearFactors(): void {
    const { kernel, clearShared, words } = this;
    const isFirst = clearShared !== undefined && this.large === undefined;
    if (!isFirst || (this.large = this.largePanels()).products < this.beforeSharing) {
      return kernel.clearFactors(0, 1);
    }
    for (let stretch = 0; stretch < STRETCHES; stretch++) {
      words[Header.STRETCH] = stretch;
      clearShared();
    }
  }

  private factorisePanels(): void {
    const { kernel, updateShared } = this;
    let next = 0;
    if (updateShared !== undefined) {
      const { panels: large, products } = (this.large ??= this.largePanels());
      const shares = Math.max(products, this.productsDone) >= this.beforeSharing;
      this.productsDone += products;
      for (let k = 0; shares && k < large.length; k++) {
        kernel.factorisePanels(next, large[k]);
        if (kernel.beginPanel(large[k]) >= SHARED_ROWS) updateShared();
        else kernel.updatePart(0, 0, 1);
        next = large[k] + 1;
      }
    }
    kernel.factorisePanels(next, this.words[Header.PANEL_COUNT]);
  }

  private largePanels(): { panels: number[]; products: number } {
    const { words } = this;
    const large = { panels: [] as number[], products: 0 };
    for (let k = 0; k < words[Header.PANEL_COUNT]; k++) {
      const panel = words[Header.PANELS] / 4 + Descriptor.LENGTH * k;
      const width = words[panel + Descriptor.WIDTH];
      const below = words[panel + Descriptor.HEIGHT] - width;
      const products = (width * below * below) / 2;
      if (products < SHARED_PRODUCTS) continue;
      large.panels.push(k);
      large.products += products;
    }
    return large;
  }
}
