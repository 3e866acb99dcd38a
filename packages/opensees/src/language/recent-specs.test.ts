import { describe, expect, it } from 'vitest';
import { TclEngine } from '../tcl-engine.js';

const FRAME = `model basic -ndm 2 -ndf 3
  node 1 0 0; node 2 0 3; geomTransf Linear 1; geomTransf Linear 2
  uniaxialMaterial Elastic 1 10.0; uniaxialMaterial Elastic 2 10.0`;

function specsOf(elements: string) {
  const engine = new TclEngine();
  engine.interpreter.evaluate(`${FRAME}\n${elements}`);
  return engine.session.model.elements.map(({ spec }) => spec);
}

describe('elements that are written alike', () => {
  it('share a spec, also when others come between', () => {
    const [first, other, again] = specsOf(`element elasticBeamColumn 1 1 2 1.0 2.0 3.0 1
      element elasticBeamColumn 2 1 2 1.0 2.0 4.0 1
      element elasticBeamColumn 3 2 1 1 2 3 1`);
    expect(again).toBe(first);
    expect(other.parameters).toMatchObject({ inertiaZ: 4 });
  });

  it('differ by any option, and by the tag of a part', () => {
    const specs = specsOf(`element elasticBeamColumn 1 1 2 1.0 2.0 3.0 1
      element elasticBeamColumn 2 1 2 1.0 2.0 3.0 1 -mass 2.0
      element elasticBeamColumn 3 1 2 1.0 2.0 3.0 2
      element truss 4 1 2 1.0 1
      element truss 5 1 2 1.0 2`);
    expect(new Set(specs).size).toBe(5);
  });
});
