import { Doubles } from '@ductile/core/src/memory/doubles.as';
import { minus, plus, times } from '../kernel/lanes.as';
import { swapped } from './crack.as';

/** The twin of strut-frame.ts. A vector has a value for axis 1, then one for axis 2. */
@unmanaged
export class StrutFrame {
  stress: v128;
  /** d11 and d22. */
  byAlong: v128;
  /** d12 and d21. */
  byAcross: v128;
  /** d31 and d32. */
  shearByNormal: v128;
  shear: f64;
  d33: f64;
  cosine: f64;
  sine: f64;

  /** Columns x and y of the tangent are turned together, and then column xy with the stress. */
  @inline turnInto(stress: Doubles, tangent: Doubles): void {
    const cosine = this.cosine;
    const sine = this.sine;
    const cc = f64x2.splat(0.5 * (1 + cosine));
    const ss = f64x2.splat(0.5 * (1 - cosine));
    const sc = f64x2.splat(0.5 * sine);
    const sines = f64x2.splat(sine);
    const cosines = f64x2.splat(cosine);
    const e1 = v128.shuffle<f64>(cc, ss, 0, 2);
    const e2 = swapped(e1);
    const at = changetype<usize>(this);
    const d11 = v128.load64_splat(at, offsetof<StrutFrame>('byAlong'));
    const d22 = v128.load64_splat(at, offsetof<StrutFrame>('byAlong') + 8);
    const d12 = v128.load64_splat(at, offsetof<StrutFrame>('byAcross'));
    const d21 = v128.load64_splat(at, offsetof<StrutFrame>('byAcross') + 8);
    const d31 = v128.load64_splat(at, offsetof<StrutFrame>('shearByNormal'));
    const d32 = v128.load64_splat(at, offsetof<StrutFrame>('shearByNormal') + 8);
    const d33 = f64x2.splat(this.d33);

    let first = plus(times(d11, e1), times(d12, e2));
    let second = plus(times(d21, e1), times(d22, e2));
    let third = plus(plus(times(d31, e1), times(d32, e2)), times(d33, f64x2(-sine, sine)));
    const rows = changetype<usize>(tangent);
    v128.store(rows, minus(plus(times(cc, first), times(ss, second)), times(sines, third)));
    v128.store(rows, plus(plus(times(ss, first), times(cc, second)), times(sines, third)), 24);
    v128.store(rows, plus(times(sc, minus(first, second)), times(cosines, third)), 48);

    const bySlip = plus(minus(times(d31, sc), times(d32, sc)), times(d33, cosines));
    first = v128.shuffle<f64>(minus(times(d11, sc), times(d12, sc)), this.stress, 0, 2);
    second = v128.shuffle<f64>(minus(times(d21, sc), times(d22, sc)), this.stress, 0, 3);
    third = f64x2.replace_lane(bySlip, 1, this.shear);
    const xx = minus(plus(times(cc, first), times(ss, second)), times(sines, third));
    const yy = plus(plus(times(ss, first), times(cc, second)), times(sines, third));
    const xy = plus(times(sc, minus(first, second)), times(cosines, third));
    tangent[2] = f64x2.extract_lane(xx, 0);
    tangent[5] = f64x2.extract_lane(yy, 0);
    tangent[8] = f64x2.extract_lane(xy, 0);
    stress[0] = f64x2.extract_lane(xx, 1);
    stress[1] = f64x2.extract_lane(yy, 1);
    stress[2] = f64x2.extract_lane(xy, 1);
  }
}
