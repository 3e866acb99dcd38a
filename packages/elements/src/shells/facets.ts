import type { ElementSite } from '@ductile/core';
import { CORNERS_AT, measureFacet } from './facet.js';
import type { Parent } from './parents.js';

/** In facets. */
const LARGEST_BLOCK = 1024;

/** The facets of some shells. Those that are equal to the bit, as most of a regular mesh are, are one. */
export class Facets {
  private readonly parent: Parent;
  private readonly trial: Float64Array;
  private readonly trialWords: Int32Array;
  /** The last facet with each hash. */
  private readonly known = new Map<number, Float64Array>();
  private block: Float64Array;
  private used = 0;

  constructor(parent: Parent) {
    this.parent = parent;
    this.trial = new Float64Array(CORNERS_AT + 3 * parent.corners);
    this.trialWords = new Int32Array(this.trial.buffer);
    this.block = new Float64Array(this.trial.length);
  }

  /** It must not be written to. Throws as `measureFacet` does. */
  of(site: ElementSite): Float64Array {
    measureFacet(this.parent, site, this.trial);
    const hash = this.hash();
    const known = this.known.get(hash);
    if (known !== undefined && this.isTrial(known)) return known;
    const facet = this.keepTrial();
    this.known.set(hash, facet);
    return facet;
  }

  private hash(): number {
    const { trialWords } = this;
    let hash = 0;
    for (let i = 0; i < trialWords.length; i++) {
      hash = Math.imul(hash ^ trialWords[i], 0x01000193);
      hash ^= hash >>> 15;
    }
    // A map keeps integers of 30 bits unboxed.
    return hash >>> 2;
  }

  private isTrial(facet: Float64Array): boolean {
    for (let i = 0; i < facet.length; i++) if (facet[i] !== this.trial[i]) return false;
    return true;
  }

  private keepTrial(): Float64Array {
    const { trial } = this;
    if (this.used === this.block.length) {
      this.block = new Float64Array(Math.min(4 * this.used, LARGEST_BLOCK * trial.length));
      this.used = 0;
    }
    this.block.set(trial, this.used);
    return this.block.subarray(this.used, (this.used += trial.length));
  }
}
