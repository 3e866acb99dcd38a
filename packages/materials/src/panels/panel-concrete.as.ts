// The twin of panel-concrete.ts.
import { RowPoint } from '@ductile/core/src/contracts/point-row.as';
import { Doubles } from '@ductile/core/src/memory/doubles.as';
import { ConcreteRow } from '../concrete/chang-mander/law.as';
import { Constants as Concrete, State } from '../concrete/chang-mander/state.as';
import { minus, totals } from '../kernel/lanes.as';
import { Crack, CrackConstants, CrackHistory, swapped } from './crack.as';
import { StrutFrame } from './strut-frame.as';

@unmanaged
export class ConcreteConstants extends CrackConstants {
  equalStrains: f64;
}

/** The histories of the two cracks follow. */
@unmanaged
class ConcreteHistory {
  crackCount: f64;
  cosine: f64;
  sine: f64;
  strain1: f64;
  stress1: f64;
  strain2: f64;
  stress2: f64;

  @inline get first(): CrackHistory {
    return changetype<CrackHistory>(changetype<usize>(this) + offsetof<ConcreteHistory>());
  }

  @inline get second(): CrackHistory {
    const bytes = offsetof<CrackHistory>() + 2 * State.bytes;
    return changetype<CrackHistory>(changetype<usize>(this.first) + bytes);
  }
}

/** Its two cracks follow. A trial is `aim`, the response of the struts, `reduce`, and then `load`. */
@unmanaged
export class PanelConcrete extends StrutFrame {
  history: ConcreteHistory;
  law: ConcreteConstants;
  /** Four points: normal and parallel to the first cracks, and then to the second. */
  struts: RowPoint;
  // `aim` sets the rest.
  crackCount: i32;
  /** The shear strain along the first cracks; before there are any, strain 1 less strain 2. */
  slip: f64;
  /** Before there are cracks, the mean of those strains. */
  mean: f64;

  @inline get first(): Crack {
    return changetype<Crack>(changetype<usize>(this) + offsetof<PanelConcrete>());
  }

  @inline get second(): Crack {
    return changetype<Crack>(changetype<usize>(this.first) + offsetof<Crack>());
  }

  /** That of the next panel in the row. */
  @inline get next(): PanelConcrete {
    return changetype<PanelConcrete>(changetype<usize>(this.second) + offsetof<Crack>());
  }

  /** Gives the struts their strains. */
  @inline aim(strain: Doubles): void {
    const history = this.history;
    const mean = 0.5 * (strain[0] + strain[1]);
    const difference = strain[0] - strain[1];
    const shear = strain[2];
    let half: f64;
    this.crackCount = <i32>(history.crackCount > 0) + <i32>(history.crackCount > 1);
    if (this.crackCount == 0) {
      const diameter = sqrt(difference * difference + shear * shear);
      const spread = difference < 0 ? -diameter : diameter;
      this.cosine = diameter > 0 ? difference / spread : 1;
      this.sine = diameter > 0 ? shear / spread : 0;
      this.slip = spread;
      this.mean = mean;
      half = 0.5 * spread;
    } else {
      const cosine = (this.cosine = history.cosine);
      const sine = (this.sine = history.sine);
      this.slip = shear * cosine - difference * sine;
      half = 0.5 * (difference * cosine + shear * sine);
    }
    const struts = this.struts;
    struts.strain = struts.plus(3).strain = mean + half;
    struts.plus(1).strain = struts.plus(2).strain = mean - half;
  }

  /** The struts that are in use. Those of uncracked concrete have no history, so follow the envelopes. */
  @inline get strutCount(): i32 {
    return this.crackCount == 2 ? 4 : 2;
  }

  @inline reduce(): void {
    this.first.reduce(this.struts, this.history.first, this.law);
    if (this.crackCount == 2)
      this.second.reduce(this.struts.plus(2), this.history.second, this.law);
  }

  /** Fills the frame. */
  @inline load(): void {
    const law = this.law;
    const first = this.first;
    const second = this.second;
    if (this.crackCount == 0) {
      const net = minus(first.byAlong, first.byAcross);
      this.shear = 0;
      this.shearByNormal = f64x2.splat(0);
      this.d33 =
        abs(this.slip) > law.equalStrains * abs(this.mean)
          ? (first.normalStress - f64x2.extract_lane(first.stress, 1)) / (2 * this.slip)
          : f64x2.extract_lane(totals(net, net), 0) / 4;
    } else first.rub(this.slip, this.history.first, law);
    if (this.crackCount == 1) {
      this.shear = first.friction;
      this.shearByNormal = first.frictionSlopes;
      this.d33 = first.bySlip;
    }
    if (this.crackCount < 2) {
      this.stress = first.stress;
      this.byAlong = first.byAlong;
      this.byAcross = first.byAcross;
      return;
    }
    second.rub(-this.slip, this.history.second, law);
    this.shear = first.friction - second.friction;
    this.shearByNormal = minus(first.frictionSlopes, swapped(second.frictionSlopes));
    this.d33 = first.bySlip + second.bySlip;
    this.stress = v128.shuffle<f64>(second.stress, first.stress, 1, 3);
    this.byAlong = v128.shuffle<f64>(second.byAlong, first.byAlong, 1, 3);
    this.byAcross = v128.shuffle<f64>(second.byAcross, first.byAcross, 1, 3);
  }

  /** It follows a trial at this strain, and leaves the frame of the new state. */
  @inline commit(strain: Doubles, row: ConcreteRow): void {
    const history = this.history;
    const one = this.struts;
    const two = one.plus(1);
    if (this.crackCount == 0) {
      history.first.squeezes = this.first.squeezes;
      if (max(one.strain, two.strain) >= changetype<Concrete>(one.constants).tensilePeakStrain) {
        const way = one.strain >= two.strain ? 1.0 : -1.0;
        history.cosine = way * this.cosine;
        history.sine = way * this.sine;
        this.crack(strain, row);
      }
    } else {
      commitCrack(this.first, history.first, one, row);
      if (this.crackCount == 1 && two.strain >= changetype<State>(two.history).tension.unloadStrain)
        this.crack(strain, row);
    }
    if (this.crackCount == 2) commitCrack(this.second, history.second, one.plus(2), row);
    if (this.crackCount > 0) {
      this.shearByNormal = f64x2.splat(0);
      this.d33 = this.first.stickingModulus(this.law);
      if (this.crackCount == 2) this.d33 += this.second.stickingModulus(this.law);
    }
    history.strain1 = one.strain;
    history.stress1 = one.stress;
    history.strain2 = two.strain;
    history.stress2 = two.stress;
  }

  /** One more family of cracks forms, and the strain is tried again in the new stage. */
  private crack(strain: Doubles, row: ConcreteRow): void {
    this.history.crackCount += 1;
    this.aim(strain);
    row.respond(this.struts, this.strutCount);
    this.reduce();
    this.load();
    commitCrack(this.first, this.history.first, this.struts, row);
  }
}

function commitCrack(
  crack: Crack,
  history: CrackHistory,
  normal: RowPoint,
  row: ConcreteRow,
): void {
  row.commit(normal);
  row.commit(normal.plus(1));
  crack.commit(history);
}
