// The loops that the kernels of all `HeatedTwin`s share. The sections' heated-call.ts lays out the
// records. A law is a class that extends `Pair` with its hot properties, and is inlined here.
import { DECLINED, DONE, Doubles, Integers } from '../memory/doubles.as';

/** A law returns its tangent and leaves its stress here, since there is one return value. */
export class Trial {
  static stress: v128;
}

/** Two fibres, by their slots in the bank. An odd one is paired with a copy of no area. */
@unmanaged
export class Pair {
  a: v128;
  b: v128;
  area: v128;
  firstSlot: u32;
  secondSlot: u32;
  thermalStrain: v128;
}

/** What a table was made for, in each slot. Doubles are compared by their bits, so a NaN fits too. */
@unmanaged
class Key {
  temperature: u64;
  peak: u64;
  /** 1 if the slot repeats the one before it, and so is in no pair. */
  alike: u64;
}

/** The hot properties of a bank's fibres. Banks whose fibres are equally hot share one. */
@unmanaged
class Table {
  /** No other filling of a table has had it. */
  stamp: f64;
  keys: usize;
  pairs: usize;
  pairCount: u32;
}

/** Histories, and trial stresses with their tangents, lie place by place, then slot by slot. */
@unmanaged
export class Bank {
  /** That of the table with which the scratch was last written. */
  private stamp: f64;
  private table: Table;
  private slots: u32;
  private places: i32;
  private points: Integers;
  private stride: i32;
  private deformation: Doubles;
  private force: Doubles;
  private tangent: Doubles;
  private temperatures: Doubles;
  private fibres: Integers;
  private alike: Doubles;
  private history: usize;
  private historyBytes: u32;
  /** The first slot's peak temperature, or none. */
  private peaks: usize;
  private trial: usize;
  private scratch: usize;
  private scratchBytes: u32;
  constants: usize;

  /**
   * A law may have a first pass, `prepare`, whose results wait in the scratch of each pair; it is
   * told whether the table is the one that it had last. `prepared` follows that pass at each place.
   */
  @inline respond<Law>(space: bool): i32 {
    if (!this.fitsTable()) return DECLINED;
    for (let place = 0; place < this.places; place++) {
      if (isDefined(changetype<Law>(0).prepare)) this.prepare<Law>(place, space);
      this.sum<Law>(place, space);
    }
    this.stamp = this.table.stamp;
    return DONE;
  }

  /** A law that `commitsFromScratch` has its first pass again, in case a revert has come between. */
  @inline commit<Law>(space: bool): i32 {
    if (!this.fitsTable()) return DECLINED;
    for (let place = 0; isDefined(changetype<Law>(0).commit) && place < this.places; place++) {
      if (isDefined(changetype<Law>(0).commitsFromScratch)) this.prepare<Law>(place, space);
      const deformation = this.deformation.from(this.points[place] * this.stride);
      const history = this.historyAt(place);
      const trial = this.trialAt(place);
      let scratch = this.scratchAt(place);
      const end = this.pairsEnd<Law>();
      for (let at = this.table.pairs; at < end; at += offsetof<Law>()) {
        const pair = changetype<Pair>(at);
        const first = load<f64>(trial + 16 * pair.firstSlot);
        changetype<Law>(at).commit(
          Bank.strain(pair, deformation, space),
          f64x2(first, load<f64>(trial + 16 * pair.secondSlot)),
          history + this.historyBytes * pair.firstSlot,
          history + this.historyBytes * pair.secondSlot,
          scratch,
          this.constants,
        );
        scratch += this.scratchBytes;
      }
    }
    if (isDefined(changetype<Law>(0).commitsFromScratch)) this.stamp = this.table.stamp;
    this.copyRepeats();
    return DONE;
  }

  @inline private prepare<Law>(place: i32, space: bool): void {
    const deformation = this.deformation.from(this.points[place] * this.stride);
    const history = this.historyAt(place);
    const historyBytes = this.historyBytes;
    const sameTable = this.stamp == this.table.stamp;
    let scratch = this.scratchAt(place);
    const end = this.pairsEnd<Law>();
    for (let at = this.table.pairs; at < end; at += offsetof<Law>()) {
      const pair = changetype<Pair>(at);
      const one = history + historyBytes * pair.firstSlot;
      const two = history + historyBytes * pair.secondSlot;
      const law = changetype<Law>(at);
      if (isDefined(law.prepared))
        law.prepare(Bank.strain(pair, deformation, space), one, two, scratch, this.constants);
      else if (!(sameTable && law.isPrepared(one, two, scratch))) law.prepare(one, two, scratch);
      scratch += this.scratchBytes;
    }
    if (isDefined(changetype<Law>(0).prepared))
      changetype<Law>(0).prepared(this.scratchAt(place), this.table.pairCount, this.constants);
  }

  @inline private sum<Law>(place: i32, space: bool): void {
    const first = this.points[place] * this.stride;
    const deformation = this.deformation.from(first);
    const history = this.historyAt(place);
    const historyBytes = this.historyBytes;
    const trial = this.trialAt(place);
    let scratch = this.scratchAt(place);
    let f0 = f64x2.splat(0);
    let f1 = f0;
    let f2 = f0;
    let k00 = f0;
    let k01 = f0;
    let k02 = f0;
    let k11 = f0;
    let k12 = f0;
    let k22 = f0;
    const end = this.pairsEnd<Law>();
    for (let at = this.table.pairs; at < end; at += offsetof<Law>()) {
      const pair = changetype<Pair>(at);
      const one = history + historyBytes * pair.firstSlot;
      const two = history + historyBytes * pair.secondSlot;
      const modulus = changetype<Law>(at).respond(
        Bank.strain(pair, deformation, space),
        one,
        two,
        scratch,
      );
      const stress = Trial.stress;
      v128.store(trial + 16 * pair.firstSlot, v128.shuffle<f64>(stress, modulus, 0, 2));
      v128.store(trial + 16 * pair.secondSlot, v128.shuffle<f64>(stress, modulus, 1, 3));
      const pull = f64x2.mul(stress, pair.area);
      const rigidity = f64x2.mul(modulus, pair.area);
      const byA = f64x2.mul(rigidity, pair.a);
      f0 = f64x2.add(f0, pull);
      f1 = f64x2.add(f1, f64x2.mul(pull, pair.a));
      k00 = f64x2.add(k00, rigidity);
      k01 = f64x2.add(k01, byA);
      k11 = f64x2.add(k11, f64x2.mul(byA, pair.a));
      if (space) {
        const byB = f64x2.mul(rigidity, pair.b);
        f2 = f64x2.add(f2, f64x2.mul(pull, pair.b));
        k02 = f64x2.add(k02, byB);
        k12 = f64x2.add(k12, f64x2.mul(byA, pair.b));
        k22 = f64x2.add(k22, f64x2.mul(byB, pair.b));
      }
      scratch += this.scratchBytes;
    }
    const force = this.force.from(first);
    const row0 = this.tangent.from(first * this.stride);
    const row1 = row0.from(this.stride);
    addLanes(force, 0, f0);
    addLanes(force, 1, f1);
    addLanes(row0, 0, k00);
    addLanes(row0, 1, k01);
    addLanes(row1, 0, k01);
    addLanes(row1, 1, k11);
    if (!space) return;
    const row2 = row1.from(this.stride);
    addLanes(force, 2, f2);
    addLanes(row0, 2, k02);
    addLanes(row1, 2, k12);
    addLanes(row2, 0, k02);
    addLanes(row2, 1, k12);
    addLanes(row2, 2, k22);
  }

  private fitsTable(): bool {
    if (changetype<usize>(this.table) == 0) return false;
    const slots = this.slots;
    const temperatures = changetype<usize>(this.temperatures);
    const fibres = this.fibres;
    const alike = changetype<usize>(this.alike);
    const keys = this.table.keys;
    let before = ~load<u64>(temperatures + 8 * fibres[0]);
    let misfit: u64 = 0;
    for (let slot: u32 = 0; slot < slots; slot++) {
      const key = changetype<Key>(keys + offsetof<Key>() * slot);
      const temperature = load<u64>(temperatures + 8 * fibres[slot]);
      misfit |= temperature ^ key.temperature;
      if (temperature == before) misfit |= load<u64>(alike + 8 * slot) ^ key.alike;
      before = temperature;
    }
    for (let slot: u32 = 0; this.peaks != 0 && slot < slots; slot++) {
      const key = changetype<Key>(keys + offsetof<Key>() * slot);
      misfit |= load<u64>(this.peaks + this.historyBytes * slot) ^ key.peak;
    }
    return misfit == 0;
  }

  /** A slot that repeats another gets its state at a commit. Any other is alike no more. */
  private copyRepeats(): void {
    const slots = this.slots;
    const bytes = this.historyBytes;
    for (let slot: u32 = 1; slot < slots; slot++) {
      if (changetype<Key>(this.table.keys + offsetof<Key>() * slot).alike == 0) {
        this.alike[slot] = 0;
        continue;
      }
      let trial = this.trial + 16 * slot;
      let history = this.history + bytes * slot;
      for (let place = this.places; place > 0; place--) {
        v128.store(trial, v128.load(trial - 16));
        let at = history;
        for (; at + 16 <= history + bytes; at += 16) v128.store(at, v128.load(at - bytes));
        if (bytes & 8) store<f64>(at, load<f64>(at - bytes));
        trial += 16 * slots;
        history += bytes * slots;
      }
    }
  }

  @inline private pairsEnd<Law>(): usize {
    return this.table.pairs + offsetof<Law>() * this.table.pairCount;
  }

  @inline private historyAt(place: i32): usize {
    return this.history + this.historyBytes * this.slots * place;
  }

  @inline private trialAt(place: i32): usize {
    return this.trial + 16 * this.slots * place;
  }

  @inline private scratchAt(place: i32): usize {
    return this.scratch + this.scratchBytes * this.table.pairCount * place;
  }

  /** The mechanical strain. */
  @inline private static strain(pair: Pair, deformation: Doubles, space: bool): v128 {
    const at = changetype<usize>(deformation);
    let total = f64x2.add(v128.load64_splat(at), f64x2.mul(pair.a, v128.load64_splat(at, 8)));
    if (space) total = f64x2.add(total, f64x2.mul(pair.b, v128.load64_splat(at, 16)));
    return f64x2.sub(total, pair.thermalStrain);
  }
}

function addLanes(values: Doubles, index: i32, lanes: v128): void {
  values[index] += f64x2.extract_lane(lanes, 0) + f64x2.extract_lane(lanes, 1);
}
