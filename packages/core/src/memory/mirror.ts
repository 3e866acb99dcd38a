import { embeddedKernel, type Kernel } from './kernel.js';
import { base64 } from './mirror.kernel.generated.js';

export const mirrorKernel: Kernel = /* @__PURE__ */ embeddedKernel(base64);

// The 32-bit fields of the kernel's `Stretch`, which take the room of two doubles.
const FROM = 0;
const TO = 1;
const BYTES = 2;
const NEXT = 3;
const RECORD_SIZE = 2;

const fieldsOf = ({ buffer, byteOffset }: Float64Array): Uint32Array =>
  new Uint32Array(buffer, byteOffset, 2 * RECORD_SIZE);

/**
 * Copies of the blocks of an area, within the same WebAssembly memory. V8 copies a shared array word
 * by word; a kernel does not, and its threads each copy the values that they have just written.
 */
export class Mirror {
  readonly copy: () => void;
  private readonly reserve: (length: number) => Float64Array;
  private readonly head: Uint32Array;
  private readonly stretches: { readonly fields: Uint32Array; readonly copy: Float64Array }[] = [];

  constructor(reserve: (length: number) => Float64Array, share: (record: number) => () => void) {
    this.reserve = reserve;
    this.head = fieldsOf(reserve(RECORD_SIZE));
    this.copy = share(this.head.byteOffset);
  }

  /** Takes in the first `used` values of a block, and gives their copy. Blocks come in order. */
  cover(index: number, values: Float64Array, used: number): Float64Array {
    const { head, stretches } = this;
    if (index === stretches.length) {
      const room = this.reserve(RECORD_SIZE + values.length);
      const stretch = { fields: fieldsOf(room), copy: room.subarray(RECORD_SIZE) };
      stretch.fields[FROM] = values.byteOffset;
      stretch.fields[TO] = stretch.copy.byteOffset;
      (stretches.at(-1)?.fields ?? head)[NEXT] = room.byteOffset;
      stretches.push(stretch);
    }
    const { fields, copy } = stretches[index];
    head[BYTES] += used * values.BYTES_PER_ELEMENT - fields[BYTES];
    fields[BYTES] = used * values.BYTES_PER_ELEMENT;
    return copy.subarray(0, used);
  }
}
