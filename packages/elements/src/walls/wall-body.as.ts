import { Doubles } from '@ductile/core/src/memory/doubles.as';

export const STRETCH = 0;
export const ROTATION = 1;
export const SLIP = 2;
export const BASIC = 3;

export const BLOCK_SIZE = 9;
export const BORDER_SIZE = 7;

/** What the twins of both bodies start with. `bodyFields` fills it. */
@unmanaged
export class WallBody {
  count: i32;
  private heights: Doubles;
  centres: Doubles;
  deformation: Doubles;
  force: Doubles;

  @inline get height(): f64 {
    return this.heights[0];
  }
}
