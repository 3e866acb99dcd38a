// The twin of fsam.ts for a row of panels; panel-row.ts lays it out. All the bars are traced in
// one call, and all the struts in another. The rest is a long chain for each panel, so it goes in
// short passes, in which the processor can overlap one panel with the next.
import { Row, RowPoint } from '@ductile/core/src/contracts/point-row.as';
import { Doubles } from '@ductile/core/src/memory/doubles.as';
import { ConcreteRow } from '../concrete/chang-mander/law.as';
import { ConcreteConstants, PanelConcrete } from './panel-concrete.as';

const STRAIN = 0;
const CONCRETE_STRESS = 3;
const STEEL_STRESS = 6;
const BAR_STRESS = 9;
const CONCRETE = 11;

/** A note is the stress and tangent of the two bars, and then of the four struts. */
const STRUT_NOTES = 4;
const NOTE_SIZE = 12;

@unmanaged
class Constants extends ConcreteConstants {
  ratioX: f64;
  ratioY: f64;
  dowel: f64;
}

@unmanaged
class Panels {
  private respond: u32;
  private commit: u32;
  count: i32;
  concretes: PanelConcrete;
  bars: Row;
  struts: Row;
  strain: Doubles;
  stress: Doubles;
  tangent: Doubles;
  notes: Doubles;

  /** Gives the bars and the struts their strains. Bars along x come before those along y. */
  aim(): void {
    const bars = this.bars.points;
    for (let i = 0, one = this.concretes; i < this.count; i++, one = one.next) {
      const strain = this.strain.from(3 * i);
      bars.plus(2 * i).strain = strain[0];
      bars.plus(2 * i + 1).strain = strain[1];
      one.aim(strain);
    }
  }

  /** Between the points and the notes, one way or the other. */
  @inline copyNotes(recalls: bool): void {
    const bars = this.bars.points;
    for (let i = 0, one = this.concretes; i < this.count; i++, one = one.next) {
      const notes = this.notes.from(NOTE_SIZE * i);
      Panels.copyTwo(bars.plus(2 * i), notes, recalls);
      Panels.copyTwo(one.struts, notes.from(STRUT_NOTES), recalls);
      if (one.crackCount == 2)
        Panels.copyTwo(one.struts.plus(2), notes.from(STRUT_NOTES + 4), recalls);
    }
  }

  loadFrames(): void {
    for (let i = this.count, one = this.concretes; i > 0; i--, one = one.next) one.reduce();
    for (let i = this.count, one = this.concretes; i > 0; i--, one = one.next) one.load();
  }

  turnFrames(): void {
    for (let i = 0, one = this.concretes; i < this.count; i++, one = one.next)
      one.turnInto(this.stress.from(3 * i), this.tangent.from(9 * i));
  }

  @inline addBars(i: i32, concrete: PanelConcrete): void {
    const law = changetype<Constants>(concrete.law);
    const stress = this.stress.from(3 * i);
    const tangent = this.tangent.from(9 * i);
    const barX = this.bars.points.plus(2 * i);
    const barY = barX.plus(1);
    const dowel = law.dowel * <f64>concrete.crackCount;
    stress[0] += law.ratioX * barX.stress;
    stress[1] += law.ratioY * barY.stress;
    stress[2] += dowel * this.strain[3 * i + 2];
    tangent[0] += law.ratioX * barX.tangent;
    tangent[4] += law.ratioY * barY.tangent;
    tangent[8] += dowel;
  }

  @inline private static copyTwo(points: RowPoint, notes: Doubles, recalls: bool): void {
    const results = changetype<usize>(points) + offsetof<RowPoint>('stress');
    const note = changetype<usize>(notes);
    if (recalls) {
      v128.store(results, v128.load(note));
      v128.store(results, v128.load(note, 16), offsetof<RowPoint>());
    } else {
      v128.store(note, v128.load(results));
      v128.store(note, v128.load(results, offsetof<RowPoint>()), 16);
    }
  }
}

export function respond(panels: Panels): void {
  const count = panels.count;
  const row = changetype<ConcreteRow>(panels.struts.scratch);
  panels.aim();
  let end = row.begin(panels.struts.count);
  for (let i = 0, one = panels.concretes; i < count; i++, one = one.next) {
    const struts = one.struts;
    end = row.add(struts.plus(1), row.add(struts, end));
    if (one.crackCount == 2) end = row.add(struts.plus(3), row.add(struts.plus(2), end));
  }
  row.finish(end, panels.struts.points);
  panels.bars.respond();
  panels.loadFrames();
  panels.turnFrames();
  panels.copyNotes(false);
  for (let i = 0, one = panels.concretes; i < count; i++, one = one.next) panels.addBars(i, one);
}

export function commit(panels: Panels): void {
  const count = panels.count;
  const row = changetype<ConcreteRow>(panels.struts.scratch);
  panels.aim();
  panels.copyNotes(true);
  panels.loadFrames();
  for (let i = 0, one = panels.concretes; i < count; i++, one = one.next)
    one.commit(panels.strain.from(3 * i), row);
  panels.turnFrames();
  panels.copyNotes(false);
  for (let i = 0, one = panels.concretes; i < count; i++, one = one.next) {
    const history = changetype<Doubles>(one.history).from(-CONCRETE);
    const stress = panels.stress.from(3 * i);
    for (let k = 0; k < 3; k++) {
      history[STRAIN + k] = panels.strain[3 * i + k];
      history[CONCRETE_STRESS + k] = stress[k];
    }
    panels.addBars(i, one);
    for (let k = 0; k < 3; k++)
      history[STEEL_STRESS + k] = stress[k] - history[CONCRETE_STRESS + k];
    history[BAR_STRESS] = panels.bars.points.plus(2 * i).stress;
    history[BAR_STRESS + 1] = panels.bars.points.plus(2 * i + 1).stress;
  }
  panels.bars.commit();
}
