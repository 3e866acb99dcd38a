// The twin of steel02.ts, without an initial stress, on the curves of menegotto-pinto.as.ts.
import { Point } from '../kernel/point.as';
import { Curve, CurveConstants } from './menegotto-pinto.as';
import { commitAtPoint, Constants, History } from './steel02-point.kernel.as';

/** The constants of the point twin follow. They start with the two slopes. */
@unmanaged
export class Steel02 extends CurveConstants {
  @inline lay(curve: Curve, history: usize, strain: f64): void {
    const past = changetype<History>(history);
    const slopes = changetype<usize>(this.own);
    if ((strain - past.strain) * past.direction < -this.own.leastStep)
      curve.lay(
        strain - past.strain,
        past.stress,
        past.turnInverseSpan,
        past.turnSharpness,
        slopes,
      );
    else
      curve.lay(
        strain - past.originStrain,
        past.originStress,
        past.inverseSpan,
        past.sharpness,
        slopes,
      );
  }

  /** `point` is the address of a strain and its stress. */
  @inline commit(history: usize, point: usize): void {
    commitAtPoint(changetype<History>(history), changetype<Point>(point), this.own);
  }

  @inline private get own(): Constants {
    return changetype<Constants>(changetype<usize>(this) + offsetof<CurveConstants>());
  }
}
