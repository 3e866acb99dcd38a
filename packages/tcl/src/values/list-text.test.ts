import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { splitList } from './list-text.js';

describe('splitList', () => {
  it('splits bare words as its general loop does, which a request for their starts calls on', () => {
    const unit = fc.constantFrom(...'a1.-}$[ \t\n\v\f\r\b\u000e\u00a0\u2003\ufeff');
    const agrees = fc.property(fc.string({ unit }), (text) => {
      expect([...splitList(text)]).toEqual(splitList(text, []));
    });
    fc.assert(agrees, { seed: 1, numRuns: 300 });
  });
});
