// What the routines of a batch of twins walk; `ElementTwin` says which those are.
import { Doubles, Integers } from '../memory/doubles.as';

/** One element of a model. */
@unmanaged
export class Entry {
  twin: usize;
  size: i32;
  slots: Integers;
  /** None where it was added at zero displacement, as every element of a batch was. */
  birth: Doubles;
  /** Room for its own displacements. */
  displacement: Doubles;
  /** None where the tangent is constant. */
  tangent: Doubles;
  declined: i32;
  padding: i32;

  @inline get next(): Entry {
    return changetype<Entry>(changetype<usize>(this) + offsetof<Entry>());
  }

  /** Notes what a routine has returned, and passes that on. */
  @inline note(result: i32): i32 {
    if (result != 0) this.declined = 1;
    return result;
  }
}
