import { CORNERS_AT } from './facet.js';
import { FOUR_CORNERS, POINTS, THREE_CORNERS, type Parent } from './parents.js';
import { CURVATURE, DRILLING, MEMBRANE_ROWS, PLATE_ROWS, SHEAR, SLOPE } from './strain-operator.js';
import type { StrainOperator } from './strain-operator.js';

/** How displacements vary over a flat shell. A fibre at height z moves by z θy along x, and -z θx along y. */
export interface Interpolation {
  readonly parent: Parent;
  /** The strains from slopes are taken at their mean, since the membrane could not follow more. */
  readonly meanStretch: boolean;
  /** Its drilling spring bears load. Otherwise it is a trace, which only steadies the tangent. */
  readonly drills: boolean;
  /** Adds what it has beyond linear functions of the corners, at one point. */
  enrich(geometry: PointGeometry, operator: StrainOperator, p: number): void;
}

/** Working values: the sides of a facet, and the mapping at one of its points. */
export class PointGeometry {
  /** The vector along each side. */
  readonly sideX = new Float64Array(4);
  readonly sideY = new Float64Array(4);
  /** The slopes of the function of each corner. */
  readonly byX = new Float64Array(4);
  readonly byY = new Float64Array(4);
  xByXi = 0.5;
  yByXi = 0.5;
  xByEta = 0.5;
  yByEta = 0.5;
  perJacobian = 0.5;

  /** Fills an operator for a facet. */
  form(interpolation: Interpolation, facet: Float64Array, operator: StrainOperator): void {
    const { corners, points } = interpolation.parent;
    const { membrane, plate, columns } = operator;
    for (let k = 0; k < corners; k++) {
      const from = CORNERS_AT + 3 * k;
      const to = k + 1 === corners ? CORNERS_AT : from + 3;
      this.sideX[k] = facet[to] - facet[from];
      this.sideY[k] = facet[to + 1] - facet[from + 1];
    }
    for (let k = 0; k < membrane.length; k++) membrane[k] = 0;
    for (let k = 0; k < plate.length; k++) plate[k] = 0;
    for (let p = 0; p < POINTS; p++) {
      const { weight, corner } = points[p];
      this.map(facet, corner.byXi, corner.byEta);
      operator.areas[p] = weight / this.perJacobian;
      for (let a = 0; a < corners; a++) {
        const u = (p * columns + 3 * a) * MEMBRANE_ROWS;
        const v = u + MEMBRANE_ROWS;
        const aboutX = (p * columns + 3 * a + 1) * PLATE_ROWS + CURVATURE;
        const aboutY = aboutX + PLATE_ROWS;
        membrane[u] = membrane[v + 2] = plate[aboutY] = this.byX[a];
        membrane[v + 1] = membrane[u + 2] = plate[aboutY + 2] = this.byY[a];
        plate[aboutX + 1] = -this.byY[a];
        plate[aboutX + 2] = -this.byX[a];
      }
      interpolation.enrich(this, operator, p);
    }
  }

  /** Fills in only the areas of the points. */
  measure(facet: Float64Array, { parent, areas }: StrainOperator): void {
    for (let p = 0; p < POINTS; p++) {
      const { weight, corner } = parent.points[p];
      this.map(facet, corner.byXi, corner.byEta);
      areas[p] = weight / this.perJacobian;
    }
  }

  private map(facet: Float64Array, byXi: Float64Array, byEta: Float64Array): void {
    this.xByXi = this.yByXi = this.xByEta = this.yByEta = 0;
    for (let a = 0, at = CORNERS_AT; a < byXi.length; a++, at += 3) {
      this.xByXi += byXi[a] * facet[at];
      this.yByXi += byXi[a] * facet[at + 1];
      this.xByEta += byEta[a] * facet[at];
      this.yByEta += byEta[a] * facet[at + 1];
    }
    this.perJacobian = 1 / (this.xByXi * this.yByEta - this.yByXi * this.xByEta);
    for (let a = 0; a < byXi.length; a++) {
      this.byX[a] = (this.yByEta * byXi[a] - this.yByXi * byEta[a]) * this.perJacobian;
      this.byY[a] = (this.xByXi * byEta[a] - this.xByEta * byXi[a]) * this.perJacobian;
    }
  }
}

/**
 * Equal θz at all corners bows no side, and so would be a mechanism in a slab that nothing holds
 * about its normal. This share of the drilling strain, which is 1e-10 of its energy, holds it.
 */
const TRACE_OF_DRILLING = 1e-5;

/** The rotation θz is tied to that of the membrane by a penalty, after Hughes and Brezzi. */
function tieDrilling(
  { byX, byY }: PointGeometry,
  operator: StrainOperator,
  p: number,
  share: number,
): void {
  const { membrane, columns, parent } = operator;
  for (let a = 0; a < parent.corners; a++) {
    const u = (p * columns + 3 * a) * MEMBRANE_ROWS + DRILLING;
    membrane[u] = (-share * byY[a]) / 2;
    membrane[u + MEMBRANE_ROWS] = (share * byX[a]) / 2;
    membrane[u + 2 * MEMBRANE_ROWS] = -share * parent.points[p].corner.values[a];
  }
}

/**
 * Dvorkin and Bathe's shear: along each side it is tied to its value at the middle, and it is linear
 * between opposite sides. As in their paper, the natural axes keep the directions that they have at
 * the centre.
 */
function tieShears(geometry: PointGeometry, operator: StrainOperator, p: number): void {
  const { sideX, sideY, byX, byY, xByXi, yByXi, xByEta, yByEta, perJacobian } = geometry;
  const { plate, columns } = operator;
  const { place } = FOUR_CORNERS.points[p];
  tieDrilling(geometry, operator, p, 1);
  for (let a = 0; a < 4; a++) {
    const w = (p * columns + 3 * a) * PLATE_ROWS;
    plate[w + SLOPE] = byX[a];
    plate[w + SLOPE + 1] = byY[a];
  }
  for (let k = 0; k < 4; k++) {
    // The natural axis that runs away from this side, into the element.
    const inwardsX = sideX[(k + 1) & 3] - sideX[(k + 3) & 3];
    const inwardsY = sideY[(k + 1) & 3] - sideY[(k + 3) & 3];
    const alongXi = (k & 1) === 0;
    const square = alongXi ? xByEta * xByEta + yByEta * yByEta : xByXi * xByXi + yByXi * yByXi;
    const towards = place[alongXi ? 1 : 0];
    const share = (k === 0 || k === 3 ? 1 - towards : 1 + towards) / 4;
    const scale =
      share * perJacobian * Math.sqrt(square / (inwardsX * inwardsX + inwardsY * inwardsY));
    const xz = scale * inwardsY;
    const yz = -scale * inwardsX;
    for (let end = 0; end < 2; end++) {
      const w = (p * columns + 3 * ((k + end) & 3)) * PLATE_ROWS + SHEAR;
      plate[w] += (2 * end - 1) * xz;
      plate[w + 1] += (2 * end - 1) * yz;
      plate[w + PLATE_ROWS] -= (xz * sideY[k]) / 2;
      plate[w + PLATE_ROWS + 1] -= (yz * sideY[k]) / 2;
      plate[w + 2 * PLATE_ROWS] += (xz * sideX[k]) / 2;
      plate[w + 2 * PLATE_ROWS + 1] += (yz * sideX[k]) / 2;
    }
  }
}

/**
 * Each side has a parabola in its rotation, of the size that leaves it no shear on average (the
 * discrete Kirchhoff plates of Batoz), and one in its normal displacement, from the difference of
 * θz at its ends (Allman's membrane, which is also that of Long and Xu).
 */
function bowSides(geometry: PointGeometry, operator: StrainOperator, p: number): void {
  const { sideX, sideY, xByXi, yByXi, xByEta, yByEta, perJacobian } = geometry;
  const { membrane, plate, columns } = operator;
  const { corners, points } = operator.parent;
  const { corner, side } = points[p];
  tieDrilling(geometry, operator, p, TRACE_OF_DRILLING);
  for (let k = 0; k < corners; k++) {
    const dx = sideX[k];
    const dy = sideY[k];
    const byX = (yByEta * side.byXi[k] - yByXi * side.byEta[k]) * perJacobian;
    const byY = (xByXi * side.byEta[k] - xByEta * side.byXi[k]) * perJacobian;
    const bow = -1.5 / (dx * dx + dy * dy);
    const aboutX = (p * columns + 3 * k + 1) * PLATE_ROWS;
    plate[aboutX + SLOPE + 1] += corner.values[k];
    plate[aboutX + PLATE_ROWS + SLOPE] -= corner.values[k];
    for (let end = 0; end < 2; end++) {
      const sign = 2 * end - 1;
      const column = p * columns + 3 * ((k + end) % corners);
      const aboutZ = (column + 2) * MEMBRANE_ROWS;
      membrane[aboutZ] += (sign * dy * byX) / 8;
      membrane[aboutZ + 1] -= (sign * dx * byY) / 8;
      membrane[aboutZ + 2] += (sign * (dy * byY - dx * byX)) / 8;
      for (let dof = 0; dof < 3; dof++) {
        // The shear along the side, times its length, that linear functions alone would leave.
        const gap = dof === 0 ? sign : dof === 1 ? -dy / 2 : dx / 2;
        const tiltX = bow * gap * dx;
        const tiltY = bow * gap * dy;
        const at = (column + dof) * PLATE_ROWS;
        plate[at + CURVATURE] += tiltX * byX;
        plate[at + CURVATURE + 1] += tiltY * byY;
        plate[at + CURVATURE + 2] += tiltX * byY + tiltY * byX;
        plate[at + SLOPE] -= tiltX * side.values[k];
        plate[at + SLOPE + 1] -= tiltY * side.values[k];
      }
    }
  }
}

export const TIED_SHEAR: Interpolation = {
  parent: FOUR_CORNERS,
  meanStretch: false,
  drills: true,
  enrich: tieShears,
};

export const KIRCHHOFF_QUADRILATERAL: Interpolation = {
  parent: FOUR_CORNERS,
  meanStretch: true,
  drills: false,
  enrich: bowSides,
};

export const KIRCHHOFF_TRIANGLE: Interpolation = {
  parent: THREE_CORNERS,
  meanStretch: true,
  drills: false,
  enrich: bowSides,
};
