// The twin of wall-element.ts, once for each body. The nodes have six or 24 dofs, so the loops over
// their matrices can take two columns at a time, or six.
import { DECLINED, DONE, Doubles } from '@ductile/core/src/memory/doubles.as';
import { LineBody } from './line-body.as';
import { PanelBody } from './panel-body.as';
import { BASIC, BLOCK_SIZE, BORDER_SIZE, ROTATION, SLIP, STRETCH } from './wall-body.as';

function twoOf(values: Doubles, index: i32): v128 {
  return v128.load(changetype<usize>(values.from(index)));
}

@unmanaged
class Wall<Body> {
  private updateRoutine: u32;
  private commitRoutine: u32;
  private tangentRoutine: u32;
  body: Body;
  nodeDofs: i32;
  map: Doubles;
  /** None in a plane. */
  elastic: Doubles;
  elasticForce: Doubles;
  force: Doubles;
  basicStiffness: Doubles;
  /** Scratch: the map's transpose times the basic block, a row of three for each dof. */
  product: Doubles;

  @inline update(displacement: Doubles): i32 {
    const body = this.body;
    const n = this.nodeDofs;
    const map = this.map;
    const deformation = body.deformation;
    let stretch = 0.0;
    let rotation = 0.0;
    let slip = 0.0;
    for (let j = 0; j < n; j++) {
      stretch += map[j] * displacement[j];
      rotation += map[n + j] * displacement[j];
      slip += map[2 * n + j] * displacement[j];
    }
    deformation[STRETCH] = stretch;
    deformation[ROTATION] = rotation;
    deformation[SLIP] = slip;
    for (let i = 0; i < body.internalDofs; i++) deformation[BASIC + i] = displacement[n + i];
    if (body.respond() != DONE) return DECLINED;
    for (let j = 0; this.elastic.exists && j < n; j += 6) this.sumElastic(j, displacement);
    this.spreadForce();
    return DONE;
  }

  @inline spreadForce(): void {
    const n = this.nodeDofs;
    const map = this.map;
    const force = this.force;
    const basic = this.body.force;
    for (let j = 0; j < n; j++) {
      const own = map[j] * basic[0] + map[n + j] * basic[1] + map[2 * n + j] * basic[2];
      force[j] = this.elasticForce[j] + own;
    }
    for (let i = 0; i < this.body.internalDofs; i++) force[n + i] = basic[BASIC + i];
  }

  @inline tangent(out: Doubles): void {
    const n = this.nodeDofs;
    const internalDofs = this.body.internalDofs;
    const size = n + internalDofs;
    const map = this.map;
    const k = this.basicStiffness;
    this.body.stiffness(k);
    for (let i = 0; i < n; i++) {
      const a = map[i];
      const b = map[n + i];
      const c = map[2 * n + i];
      const product = this.product.from(BASIC * i);
      product[STRETCH] = a * k[0] + b * k[3] + c * k[6];
      product[ROTATION] = a * k[1] + b * k[4] + c * k[7];
      product[SLIP] = a * k[2] + b * k[5] + c * k[8];
      const row = out.from(i * size);
      for (let p = 0; p < internalDofs; p++) {
        const border = k.from(BLOCK_SIZE + BORDER_SIZE * p);
        row[n + p] = a * border[0] + b * border[1] + c * border[2];
        out[(n + p) * size + i] = a * border[3] + b * border[4] + c * border[5];
      }
    }
    for (let j = 0; j < n; j += 2) this.spreadColumns(j, out.from(j), size);
    for (let p = 0; p < internalDofs; p++) {
      const row = out.from((n + p) * size + n);
      for (let q = 0; q < internalDofs; q++) row[q] = 0;
      row[p] = k[BLOCK_SIZE + BORDER_SIZE * p + 6];
    }
  }

  /** The elastic forces on six dofs from j. The matrix is symmetric, so columns serve for rows. */
  @inline private sumElastic(j: i32, displacement: Doubles): void {
    const n = this.nodeDofs;
    let first = f64x2.splat(0);
    let second = first;
    let third = first;
    for (let i = 0, row = this.elastic.from(j); i < n; i++, row = row.from(n)) {
      const move = f64x2.splat(displacement[i]);
      first = f64x2.add(first, f64x2.mul(move, twoOf(row, 0)));
      second = f64x2.add(second, f64x2.mul(move, twoOf(row, 2)));
      third = f64x2.add(third, f64x2.mul(move, twoOf(row, 4)));
    }
    const out = changetype<usize>(this.elasticForce.from(j));
    v128.store(out, first);
    v128.store(out, second, 16);
    v128.store(out, third, 32);
  }

  /** Columns j and j + 1 of the block between the nodes' dofs. */
  @inline private spreadColumns(j: i32, out: Doubles, size: i32): void {
    const n = this.nodeDofs;
    const stretch = twoOf(this.map, j);
    const rotation = twoOf(this.map, n + j);
    const slip = twoOf(this.map, 2 * n + j);
    const hasElastic = this.elastic.exists;
    let elastic = this.elastic.from(j);
    let product = changetype<usize>(this.product);
    for (const end = product + 8 * BASIC * n; product < end; product += 8 * BASIC) {
      let terms = f64x2.mul(v128.load64_splat(product), stretch);
      terms = f64x2.add(terms, f64x2.mul(v128.load64_splat(product, 8), rotation));
      terms = f64x2.add(terms, f64x2.mul(v128.load64_splat(product, 16), slip));
      if (hasElastic) terms = f64x2.add(terms, twoOf(elastic, 0));
      v128.store(changetype<usize>(out), terms);
      out = out.from(size);
      elastic = elastic.from(n);
    }
  }
}

export function updateLines(wall: Wall<LineBody>, displacement: Doubles): i32 {
  return wall.update(displacement);
}

export function commitLines(wall: Wall<LineBody>): i32 {
  return wall.body.commit();
}

export function tangentOfLines(wall: Wall<LineBody>, out: Doubles): void {
  wall.tangent(out);
}

export function updatePanels(wall: Wall<PanelBody>, displacement: Doubles): i32 {
  return wall.update(displacement);
}

export function commitPanels(wall: Wall<PanelBody>): i32 {
  wall.body.commit();
  wall.spreadForce();
  return DONE;
}

export function tangentOfPanels(wall: Wall<PanelBody>, out: Doubles): void {
  wall.tangent(out);
}
