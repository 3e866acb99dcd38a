import { toText } from '@ductile/tcl';
import { describe, expect, it } from 'vitest';
import { TclEngine } from '../tcl-engine.js';

/** Yielded models of several sizes, with fibres, springs and a failed command between them. */
const PIERS = `foreach count {12 1 30 2 12} {
  model basic -ndm 2 -ndf 3
  node 0 0 0; node 100 0 0; fix 100 1 1 1; equalDOF 100 0 1 2
  uniaxialMaterial Steel02 1 400e3 200e6 0.015 18 0.925 0.15
  uniaxialMaterial Concrete01 2 -38e3 -0.004 -30e3 -0.03
  section Fiber 1 { patch rect 2 8 1 -0.3 -0.3 0.3 0.3; layer straight 1 3 1e-3 -0.25 0 0.25 0 }
  geomTransf PDelta 1
  element zeroLength 100 100 0 -mat 1 -dir 6
  for {set i 1} {$i <= $count} {incr i} {
    node $i 0 [expr {3.0*$i/$count}]
    element dispBeamColumn $i [expr {$i - 1}] $i 3 1 1
  }
  catch { element dispBeamColumn 99 0 0 3 1 1 }
  pattern Plain 1 Linear { load $count 1.0 -10.0 0 }
  test NormDispIncr 1e-9 50; algorithm Newton; integrator DisplacementControl $count 1 0.004
  analysis Static
  lappend results [analyze 8] [getTime] [nodeDisp $count 3]
  wipe
}
set results`;

describe('recyclesMemory', () => {
  it('changes no digit of the results of models that follow one another', () => {
    const [fresh, recycled] = [false, true].map((recyclesMemory) =>
      toText(new TclEngine({ recyclesMemory }).interpreter.evaluate(PIERS)).split(' '),
    );
    expect(fresh.filter((_, i) => i % 3 === 0)).toEqual(['0', '0', '0', '0', '0']);
    expect(recycled).toEqual(fresh);
  });
});
