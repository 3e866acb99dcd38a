// The twin of `ForceMember`, for a member that converges by Newton's method and plainly makes no leap.
import { DECLINED, DONE, Doubles } from '@ductile/core/src/memory/doubles.as';
import {
  COARSE,
  Compatibility,
  MARGIN,
  NEGLIGIBLE,
  ROUND_OFF,
  SPENT,
  TOLERANCE,
  UNBALANCE,
} from './compatibility.as';
import { advancePlane, closeGapPlane, correctPlane } from './plane-loops.as';
import { basicSize, copy, commonCount } from './sections.as';
import { advanceSpace, closeGapSpace, correctSpace } from './space-loops.as';

/** The places in `flags`. */
const JUMPED = 0;
const UNFINISHED = 1;

@unmanaged
export class ForceMember extends Compatibility {
  deformation: Doubles;
  loading: Doubles;
  flags: Doubles;
  negativeWeights: i32;
  committedDeformation: Doubles;
  committedSpanForce: Doubles;
  committedForce: Doubles;
  committedTarget: Doubles;

  @inline respond(space: bool): i32 {
    for (let i = 0; i < this.sections.count * this.sections.stride; i++) {
      if (this.spanForce[i] != this.loading[i]) return DECLINED;
    }
    const tolerance = this.energies[TOLERANCE];
    let move = 0.0;
    let targetEnergy = 0.0;
    for (let i = 0; i < basicSize(space); i++) {
      const next = this.deformation[i];
      const lag = next - this.settled[i];
      move += this.scales[2 * i] * lag * lag;
      targetEnergy += this.scales[2 * i] * next * next;
      this.gap[i] = next - this.target[i];
      this.target[i] = next;
    }
    if (space) closeGapSpace(this);
    else closeGapPlane(this);
    if (move <= NEGLIGIBLE * targetEnergy && move < tolerance) return DONE;

    // The last iteration, which has a test of its own, is left to the TypeScript.
    for (let left = this.limit - 1; left > 0; left--) {
      if (space) advanceSpace(this);
      else advancePlane(this);
      if (!(space ? correctSpace(this) : correctPlane(this))) break;
      if (!this.converged(targetEnergy, space)) continue;
      if (!this.plainlyFollows(space)) break;
      copy(this.deformation, this.settled, basicSize(space));
      return DONE;
    }
    this.flags[UNFINISHED] = 1;
    return DECLINED;
  }

  @inline commit(space: bool): i32 {
    if (this.flags[JUMPED] != 0) return DECLINED;
    const sections = this.sections;
    sections.commit();
    copy(sections.deformation, this.committedDeformation, sections.count * sections.stride);
    copy(this.spanForce, this.committedSpanForce, sections.count * sections.stride);
    copy(this.force, this.committedForce, basicSize(space));
    copy(this.target, this.committedTarget, basicSize(space));
    return DONE;
  }

  @inline private converged(targetEnergy: f64, space: bool): bool {
    const energy = this.energies[UNBALANCE];
    let own = targetEnergy;
    for (let i = 0; i < basicSize(space); i++)
      own += this.scales[2 * i + 1] * this.force[i] * this.force[i];
    if (!(own < Infinity)) return false;
    return (
      energy <= ROUND_OFF * own || (energy < this.energies[TOLERANCE] && energy <= COARSE * own)
    );
  }

  /** True only where `Continuity.follows` is. */
  @inline private plainlyFollows(space: bool): bool {
    const stride = this.sections.stride;
    let softens = false;
    for (let point = 0; point < this.sections.count; point++) {
      for (let k = 0; k < commonCount(space); k++) {
        const diagonal = (point * stride + k) * stride + k;
        const initial = this.initialFlexibility[diagonal];
        const present = this.flexibility[diagonal];
        if (abs(initial) <= SPENT * abs(present)) return false;
        if (initial * present < 0) softens = true;
      }
    }
    if (softens && this.negativeWeights) return false;
    return !(softens || this.negativeWeights) || this.withinItsWork(basicSize(space));
  }

  private withinItsWork(size: i32): bool {
    let energy = 0.0;
    let work = 0.0;
    for (let i = 0; i < size; i++) {
      let elasticMove = 0.0;
      for (let k = 0; k < size; k++) {
        elasticMove +=
          this.elasticFlexibility[i * size + k] * (this.force[k] - this.committedForce[k]);
      }
      const change = this.force[i] - this.committedForce[i];
      energy += change * elasticMove;
      work += change * (this.target[i] - this.committedTarget[i]);
    }
    return energy <= MARGIN * work;
  }
}
