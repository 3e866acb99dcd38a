// The resultants that follow the common ones in a section, such as the shear of an aggregator. Each
// is linear and stands alone, so together they add a constant matrix to the member's.
import { Doubles } from '@ductile/core/src/memory/doubles.as';
import { Compatibility } from './compatibility.as';
import { basicSize, commonCount, Sections, SHAPE_SIZE } from './sections.as';

/** The row of b for a place in the sections' arrays, times a basic vector. */
function spreadAt(sections: Sections, place: i32, basic: Doubles, size: i32): f64 {
  const row = sections.rows.from(place * size);
  let total = 0.0;
  for (let k = 0; k < size; k++) total += row[k] * basic[k];
  return total;
}

function gatherAt(sections: Sections, place: i32, value: f64, out: Doubles, size: i32): void {
  const row = sections.rows.from(place * size);
  for (let k = 0; k < size; k++) out[k] += row[k] * value;
}

export function addExtraMatrix(sections: Sections, out: Doubles, space: bool): void {
  const length = basicSize(space) * basicSize(space);
  for (let i = 0; i < length; i++) out[i] += sections.extraMatrix[i];
}

export function spreadExtras(sections: Sections, deformation: Doubles, space: bool): void {
  const stride = sections.stride;
  for (let first = 0; first < sections.count * stride; first += stride) {
    for (let place = first + commonCount(space); place < first + stride; place++) {
      sections.deformation[place] = spreadAt(sections, place, deformation, basicSize(space));
    }
  }
}

export function gatherExtras(sections: Sections, force: Doubles, space: bool): void {
  const stride = sections.stride;
  for (let point = 0; point < sections.count; point++) {
    const weight = sections.shapes[SHAPE_SIZE * point + 3];
    for (let place = point * stride + commonCount(space); place < (point + 1) * stride; place++) {
      gatherAt(sections, place, weight * sections.force[place], force, basicSize(space));
    }
  }
}

function unbalanceAt(state: Compatibility, place: i32, size: i32): f64 {
  const sections = state.sections;
  const force = spreadAt(sections, place, state.force, size) + state.spanForce[place];
  return force - sections.force[place];
}

export function advanceExtras(state: Compatibility, space: bool): void {
  const sections = state.sections;
  const stride = sections.stride;
  for (let first = 0; first < sections.count * stride; first += stride) {
    for (let k = commonCount(space), place = first + k; k < stride; k++, place++) {
      const flexibility = state.initialFlexibility[place * stride + k];
      sections.deformation[place] += flexibility * unbalanceAt(state, place, basicSize(space));
    }
  }
}

/** Takes their deformations off the gap, and gives the energy of their unbalance. */
export function correctExtras(state: Compatibility, space: bool): f64 {
  const sections = state.sections;
  const stride = sections.stride;
  let energy = 0.0;
  for (let point = 0; point < sections.count; point++) {
    const weight = sections.shapes[SHAPE_SIZE * point + 3];
    for (let k = commonCount(space), place = point * stride + k; k < stride; k++, place++) {
      const unbalance = unbalanceAt(state, place, basicSize(space));
      const step = state.initialFlexibility[place * stride + k] * unbalance;
      const deformation = sections.deformation[place] + step;
      gatherAt(sections, place, -weight * deformation, state.gap, basicSize(space));
      energy += abs(weight * unbalance * step);
    }
  }
  return energy;
}
