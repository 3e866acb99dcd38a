// The twin of fsam.ts for a row of panels; panel-row.ts lays it out. All the bars are traced in
// one call, and all the struts in another.
import { Row, RowPoint } from '@ductile/core/src/contracts/point-row.as';
import { Doubles } from '@ductile/core/src/memory/doubles.as';
import { ConcreteRow } from '../concrete/chang-mander/law.as';
import { ConcreteConstants, PanelConcrete, Work } from './panel-concrete.as';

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
  private concretes: usize;
  bars: Row;
  struts: Row;
  work: Work;
  strain: Doubles;
  stress: Doubles;
  tangent: Doubles;
  notes: Doubles;

  @inline concrete(i: i32): PanelConcrete {
    return changetype<PanelConcrete>(this.concretes + offsetof<PanelConcrete>() * <usize>i);
  }

  /** That of the bars along x, which that of the bars along y follows. */
  @inline barsOf(i: i32): RowPoint {
    return this.bars.points.plus(2 * i);
  }

  @inline stretchBars(i: i32): void {
    this.barsOf(i).strain = this.strain[3 * i];
    this.barsOf(i).plus(1).strain = this.strain[3 * i + 1];
  }

  @inline turnFrame(i: i32): void {
    const concrete = this.concrete(i);
    const stress = this.stress.from(3 * i);
    this.work.turnInto(concrete.cosine, concrete.sine, stress, this.tangent.from(9 * i));
  }

  @inline addBars(i: i32): void {
    const concrete = this.concrete(i);
    const law = changetype<Constants>(concrete.law);
    const stress = this.stress.from(3 * i);
    const tangent = this.tangent.from(9 * i);
    const barX = this.barsOf(i);
    const barY = barX.plus(1);
    const dowel = law.dowel * concrete.history.crackCount;
    stress[0] += law.ratioX * barX.stress;
    stress[1] += law.ratioY * barY.stress;
    stress[2] += dowel * this.strain[3 * i + 2];
    tangent[0] += law.ratioX * barX.tangent;
    tangent[4] += law.ratioY * barY.tangent;
    tangent[8] += dowel;
  }
}

function note(points: RowPoint, count: i32, notes: Doubles): void {
  for (let k = 0; k < count; k++) {
    notes[2 * k] = points.plus(k).stress;
    notes[2 * k + 1] = points.plus(k).tangent;
  }
}

function recall(points: RowPoint, count: i32, notes: Doubles): void {
  for (let k = 0; k < count; k++) {
    points.plus(k).stress = notes[2 * k];
    points.plus(k).tangent = notes[2 * k + 1];
  }
}

export function respond(panels: Panels): void {
  const count = panels.count;
  const row = changetype<ConcreteRow>(panels.struts.scratch);
  for (let i = 0; i < count; i++) {
    panels.stretchBars(i);
    panels.concrete(i).aim(panels.strain.from(3 * i));
  }
  let end = row.begin(panels.struts.count);
  for (let i = 0; i < count; i++) {
    const concrete = panels.concrete(i);
    const strutCount = concrete.strutCount;
    for (let k = 0; k < strutCount; k++) end = row.add(concrete.struts.plus(k), end);
  }
  row.finish(end, panels.struts.points);
  panels.bars.respond();
  for (let i = 0; i < count; i++) {
    const concrete = panels.concrete(i);
    const notes = panels.notes.from(NOTE_SIZE * i);
    concrete.resolve(panels.work);
    panels.turnFrame(i);
    panels.addBars(i);
    note(panels.barsOf(i), 2, notes);
    note(concrete.struts, concrete.strutCount, notes.from(STRUT_NOTES));
  }
}

export function commit(panels: Panels): void {
  const row = changetype<ConcreteRow>(panels.struts.scratch);
  for (let i = 0; i < panels.count; i++) {
    const concrete = panels.concrete(i);
    const history = changetype<Doubles>(concrete.history).from(-CONCRETE);
    const strain = panels.strain.from(3 * i);
    const stress = panels.stress.from(3 * i);
    const notes = panels.notes.from(NOTE_SIZE * i);
    panels.stretchBars(i);
    recall(panels.barsOf(i), 2, notes);
    recall(concrete.struts, concrete.strutCount, notes.from(STRUT_NOTES));
    concrete.commit(strain, panels.work, row);
    note(concrete.struts, concrete.strutCount, notes.from(STRUT_NOTES));
    panels.turnFrame(i);
    for (let k = 0; k < 3; k++) {
      history[STRAIN + k] = strain[k];
      history[CONCRETE_STRESS + k] = stress[k];
    }
    panels.addBars(i);
    for (let k = 0; k < 3; k++)
      history[STEEL_STRESS + k] = stress[k] - history[CONCRETE_STRESS + k];
    history[BAR_STRESS] = notes[0];
    history[BAR_STRESS + 1] = notes[2];
  }
  panels.bars.commit();
}
