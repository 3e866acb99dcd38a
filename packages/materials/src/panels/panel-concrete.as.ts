// The twin of panel-concrete.ts.
import { RowPoint } from '@ductile/core/src/contracts/point-row.as';
import { Doubles } from '@ductile/core/src/memory/doubles.as';
import { ConcreteRow } from '../concrete/chang-mander/law.as';
import { Constants as Concrete, State } from '../concrete/chang-mander/state.as';
import { minus, times, totals } from '../kernel/lanes.as';
import { Crack, CrackConstants, CrackHistory, swapped } from './crack.as';
import { StrutFrame } from './strut-frame.as';

@unmanaged
export class ConcreteConstants extends CrackConstants {
  equalStrains: f64;
}

/** The histories of the two cracks follow. */
@unmanaged
export class ConcreteHistory {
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

/** Working values, which serve the panels of a row in turn. Two cracks follow. */
@unmanaged
export class Work extends StrutFrame {
  @inline get first(): Crack {
    return changetype<Crack>(changetype<usize>(this) + offsetof<Work>());
  }

  @inline get second(): Crack {
    return changetype<Crack>(changetype<usize>(this.first) + offsetof<Crack>());
  }
}

@unmanaged
export class PanelConcrete {
  history: ConcreteHistory;
  law: ConcreteConstants;
  /** Four points: normal and parallel to the first cracks, and then to the second. */
  struts: RowPoint;
  padding: u32;
  // `aim` sets the rest.
  cosine: f64;
  sine: f64;
  /** The shear strain along the first cracks; before there are any, strain 1 less strain 2. */
  slip: f64;
  /** Before there are cracks, the mean of those strains. */
  mean: f64;

  /** Gives the struts their strains. */
  @inline aim(strain: Doubles): void {
    const history = this.history;
    const mean = 0.5 * (strain[0] + strain[1]);
    const difference = strain[0] - strain[1];
    const shear = strain[2];
    let half: f64;
    if (history.crackCount == 0) {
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
    return this.history.crackCount == 2 ? 4 : 2;
  }

  /** Fills the frame from the stresses and tangents of the struts. */
  resolve(work: Work): void {
    const history = this.history;
    const law = this.law;
    const first = work.first;
    first.reduce(this.struts, history.first, law);
    work.stress = first.stress;
    work.byAlong = first.byAlong;
    work.byAcross = first.byAcross;
    if (history.crackCount == 0) {
      const net = minus(first.byAlong, first.byAcross);
      work.shear = 0;
      work.shearByNormal = f64x2.splat(0);
      work.d33 =
        abs(this.slip) > law.equalStrains * abs(this.mean)
          ? (first.normalStress - f64x2.extract_lane(first.stress, 1)) / (2 * this.slip)
          : f64x2.extract_lane(totals(net, net), 0) / 4;
      return;
    }
    first.rub(this.slip, history.first, law);
    work.shear = first.friction;
    work.shearByNormal = PanelConcrete.frictionSlopes(first);
    work.d33 = first.bySlip;
    if (history.crackCount == 1) return;

    const second = work.second;
    second.reduce(this.struts.plus(2), history.second, law);
    second.rub(-this.slip, history.second, law);
    work.shear -= second.friction;
    work.shearByNormal = minus(work.shearByNormal, swapped(PanelConcrete.frictionSlopes(second)));
    work.d33 += second.bySlip;
    work.stress = v128.shuffle<f64>(second.stress, first.stress, 1, 3);
    work.byAlong = v128.shuffle<f64>(second.byAlong, first.byAlong, 1, 3);
    work.byAcross = v128.shuffle<f64>(second.byAcross, first.byAcross, 1, 3);
  }

  /** The struts have the stresses and tangents of this strain. It leaves the frame of the new state. */
  @inline commit(strain: Doubles, work: Work, row: ConcreteRow): void {
    const history = this.history;
    const one = this.struts;
    const two = one.plus(1);
    this.aim(strain);
    this.resolve(work);
    if (history.crackCount == 0) {
      history.first.squeezes = work.first.squeezes;
      if (max(one.strain, two.strain) >= changetype<Concrete>(one.constants).tensilePeakStrain) {
        const way = one.strain >= two.strain ? 1.0 : -1.0;
        history.cosine = way * this.cosine;
        history.sine = way * this.sine;
        this.crack(strain, work, row);
      }
    } else {
      commitCrack(work.first, history.first, one, row);
      const crackingStrain = changetype<State>(two.history).tension.unloadStrain;
      if (history.crackCount == 1 && two.strain >= crackingStrain) this.crack(strain, work, row);
    }
    if (history.crackCount == 2) commitCrack(work.second, history.second, one.plus(2), row);
    if (history.crackCount > 0) {
      work.shearByNormal = f64x2.splat(0);
      work.d33 = work.first.stickingModulus(this.law);
      if (history.crackCount == 2) work.d33 += work.second.stickingModulus(this.law);
    }
    history.strain1 = one.strain;
    history.stress1 = one.stress;
    history.strain2 = two.strain;
    history.stress2 = two.stress;
  }

  /** One more family of cracks forms, and the strain is taken again in the new stage. */
  private crack(strain: Doubles, work: Work, row: ConcreteRow): void {
    this.history.crackCount += 1;
    this.aim(strain);
    row.respond(this.struts, this.strutCount);
    this.resolve(work);
    commitCrack(work.first, this.history.first, this.struts, row);
  }

  /** The derivatives of its friction by the strains along and across its normal strut. */
  @inline private static frictionSlopes(crack: Crack): v128 {
    const slopes = v128.shuffle<f64>(crack.byAlong, crack.byAcross, 0, 2);
    return times(f64x2.splat(crack.byNormalStress), slopes);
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
