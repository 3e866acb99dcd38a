import { Descriptor, Header } from './layout.js';

/** Works on a memory that a `MemoryPlan` has filled. */
export interface PanelRoutines {
  readonly buffer: ArrayBufferLike;
  /** A twin of `PanelTables`. It takes the number of equations, and the addresses of its tables. */
  readonly writeTables?: (...fields: number[]) => void;
  /** Runs to the end, even past a zero pivot. */
  factorise(): void;
  /** A twin of `inspectPivots`, which writes the REPORT. */
  readonly inspect?: () => void;
  /** Solves in place in the VECTOR. */
  solve(): void;
  /** The same in the FOUR_VECTORS. */
  readonly solveFour?: () => void;
}

/**
 * Right-looking L D Lᵀ or L D U by panels: the definition that the SIMD kernel follows, and its
 * stand-in where there is no WebAssembly. Addresses here count doubles, four to a block.
 */
export class PlainRoutines implements PanelRoutines {
  readonly buffer: ArrayBufferLike;
  private readonly words: Uint32Array;
  private readonly numbers: Float64Array;

  constructor(buffer: ArrayBufferLike) {
    this.buffer = buffer;
    this.words = new Uint32Array(buffer);
    this.numbers = new Float64Array(buffer);
  }

  private address(word: number): number {
    return this.words[word] >>> 3;
  }

  /** The first word of the table whose address is in `word`. */
  private table(word: number): number {
    return this.words[word] >>> 2;
  }

  private descriptor(k: number): number {
    return this.table(Header.PANELS) + Descriptor.LENGTH * k;
  }

  factorise(): void {
    const { words, numbers } = this;
    numbers.fill(0, this.address(Header.FACTORS), this.address(Header.FACTORS_END));
    const values = this.address(Header.VALUES);
    const destinations = this.table(Header.DESTINATIONS);
    for (let k = 0; k < words[Header.ENTRY_COUNT]; k++) {
      numbers[this.address(destinations + k)] = numbers[values + k];
    }
    const upper = this.address(Header.UPPER);
    for (let k = 0; k < words[Header.PANEL_COUNT]; k++) {
      const panel = this.descriptor(k);
      for (let j = 0; j < words[panel + Descriptor.HEIGHT]; j++) {
        this.update(panel, j, 0, this.address(Header.UPPER_SCRATCH));
        if (upper > 0) this.update(panel, j, upper, this.address(Header.LOWER_SCRATCH));
        if (j < words[panel + Descriptor.WIDTH]) this.eliminate(panel, j);
      }
    }
  }

  /** Subtracts the panel's finished columns from the pair of columns that its row j stands for. */
  private update(panel: number, j: number, triangle: number, scratch: number): void {
    const { words, numbers } = this;
    const stride = 4 * words[panel + Descriptor.WIDTH];
    const length = Math.min(4 * j, stride);
    const target = this.table(panel + Descriptor.TARGETS) + 2 * j;
    const weights = scratch + j * stride;
    for (let i = j; i < words[panel + Descriptor.HEIGHT]; i++) {
      const row = triangle + this.address(panel + Descriptor.ADDRESS) + i * stride;
      const block = triangle + this.address(target) + this.address(this.table(target + 1) + i - j);
      let topLeft = numbers[block];
      let bottomLeft = numbers[block + 1];
      let topRight = numbers[block + 2];
      let bottomRight = numbers[block + 3];
      for (let k = 0; k < length; k += 2) {
        topLeft -= numbers[row + k] * numbers[weights + k];
        bottomLeft -= numbers[row + k + 1] * numbers[weights + k];
        topRight -= numbers[row + k] * numbers[weights + k + 1];
        bottomRight -= numbers[row + k + 1] * numbers[weights + k + 1];
      }
      numbers[block] = topLeft;
      numbers[block + 1] = bottomLeft;
      numbers[block + 2] = topRight;
      numbers[block + 3] = bottomRight;
    }
  }

  /** Takes the two pivots of the panel's diagonal block j, and finishes the columns below them. */
  private eliminate(panel: number, j: number): void {
    const { words, numbers } = this;
    const stride = 4 * words[panel + Descriptor.WIDTH];
    const start = this.address(panel + Descriptor.ADDRESS);
    const rows = this.table(panel + Descriptor.ROWS);
    const upper = this.address(Header.UPPER);
    const subtracted = this.address(Header.SUBTRACTED);
    const lowerScratch = this.address(Header.LOWER_SCRATCH);
    const upperScratch = this.address(Header.UPPER_SCRATCH);
    const diagonal = start + j * stride + 4 * j;
    const slot = this.address(rows + j);

    const above = numbers[diagonal + (upper > 0 ? 2 : 1)];
    const first = numbers[diagonal];
    const l = (numbers[diagonal + 1] /= first);
    const u = (numbers[diagonal + 2] = above / first);
    const second = numbers[diagonal + 3] - l * above;
    numbers[this.address(Header.PIVOTS) + slot] = first;
    numbers[this.address(Header.PIVOTS) + slot + 1] = second;
    numbers[subtracted + slot + 1] += Math.abs(l * above);

    for (let i = j + 1; i < words[panel + Descriptor.HEIGHT]; i++) {
      for (let lane = 0; lane < 2; lane++) {
        const place = i * stride + 4 * j + lane;
        const left = numbers[start + place];
        const right = numbers[start + place + 2] - left * u;
        const top = numbers[upper + start + place];
        const bottom = numbers[upper + start + place + 2] - top * l;
        numbers[lowerScratch + place] = left;
        numbers[lowerScratch + place + 2] = right;
        numbers[upperScratch + place] = top;
        numbers[upperScratch + place + 2] = bottom;
        numbers[start + place] = left / first;
        numbers[start + place + 2] = right / second;
        numbers[upper + start + place] = top / first;
        numbers[upper + start + place + 2] = bottom / second;
        numbers[subtracted + this.address(rows + i) + lane] +=
          Math.abs((left / first) * top) + Math.abs((right / second) * bottom);
      }
    }
  }

  solve(): void {
    const { words, numbers } = this;
    const work = this.address(Header.WORK);
    const places = this.table(Header.PLACES);
    const count = words[Header.SLOT_COUNT];
    numbers[this.address(Header.SPARE)] = 0;
    for (let k = 0; k < count; k++) numbers[work + k] = numbers[this.address(places + k)];
    this.substitute();
    for (let k = 0; k < count; k++) numbers[this.address(places + k)] = numbers[work + k];
  }

  private substitute(): void {
    const { words, numbers } = this;
    const work = this.address(Header.WORK);
    for (let k = 0; k < words[Header.PANEL_COUNT]; k++) {
      const panel = this.descriptor(k);
      const stride = 4 * words[panel + Descriptor.WIDTH];
      const rows = this.table(panel + Descriptor.ROWS);
      const own = work + this.address(rows);
      for (let i = 0; i < words[panel + Descriptor.HEIGHT]; i++) {
        const row = this.address(panel + Descriptor.ADDRESS) + i * stride;
        const pair = work + this.address(rows + i);
        for (let c = 0; c < Math.min(4 * i, stride); c += 2) {
          numbers[pair] -= numbers[row + c] * numbers[own + (c >> 1)];
          numbers[pair + 1] -= numbers[row + c + 1] * numbers[own + (c >> 1)];
        }
        if (4 * i < stride) numbers[pair + 1] -= numbers[row + 4 * i + 1] * numbers[pair];
      }
    }
    for (let k = words[Header.PANEL_COUNT] - 1; k >= 0; k--)
      this.substituteBack(this.descriptor(k));
  }

  private substituteBack(panel: number): void {
    const { words, numbers } = this;
    const work = this.address(Header.WORK);
    const pivots = this.address(Header.PIVOTS);
    const upper = this.address(Header.UPPER);
    const width = words[panel + Descriptor.WIDTH];
    const rows = this.table(panel + Descriptor.ROWS);
    for (let j = width - 1; j >= 0; j--) {
      const column = this.address(panel + Descriptor.ADDRESS) + 4 * j;
      const slot = this.address(rows + j);
      let first = numbers[work + slot] / numbers[pivots + slot];
      let second = numbers[work + slot + 1] / numbers[pivots + slot + 1];
      for (let i = j + 1; i < words[panel + Descriptor.HEIGHT]; i++) {
        const block = upper + column + 4 * width * i;
        const pair = work + this.address(rows + i);
        first -= numbers[block] * numbers[pair] + numbers[block + 1] * numbers[pair + 1];
        second -= numbers[block + 2] * numbers[pair] + numbers[block + 3] * numbers[pair + 1];
      }
      numbers[work + slot] = first - numbers[column + 4 * width * j + 2] * second;
      numbers[work + slot + 1] = second;
    }
  }
}
