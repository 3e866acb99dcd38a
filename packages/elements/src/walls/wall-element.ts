import { embeddedKernel, type ElementTwin, type Routines } from '@ductile/core';
import type { Dof, Element, Figure, Memory, Response, ResponseQuery } from '@ductile/core';
import { asksForWhole, lookUp, numbered, reading } from '../points/readings.js';
import { BASIC, BLOCK_SIZE, BORDER_SIZE, ROTATION, SLIP, STRETCH } from './wall-body.js';
import type { WallBody } from './wall-body.js';
import { base64 } from './wall.kernel.generated.js';

const kernel = /* @__PURE__ */ embeddedKernel(base64);

/** How a wall's body is joined to its nodes. Displacements are small. */
export interface WallFrame {
  readonly dofs: readonly (readonly Dof[])[];
  /** A row for each basic deformation, over the nodes' dofs. */
  readonly basicMap: Float64Array;
  /** The stiffness of elastic parts beside the body, over the nodes' dofs. */
  readonly elastic?: Float64Array;
  readonly shape: 'panel' | 'surface';
  /** Along the wall's length, up it, and normal to it: three rows of three. */
  readonly axes: readonly number[];
}

/** A wall in the plane or in space, of lines or of panels. */
export class WallElement implements Element {
  readonly dofs: WallFrame['dofs'];
  readonly internalDofs: number;
  readonly unsymmetric: boolean;
  readonly rayleighDamped = true;
  readonly force: Float64Array;
  private readonly body: WallBody;
  private readonly frame: WallFrame;
  private readonly map: Float64Array;
  private readonly nodeDofs: number;
  private readonly density: number;
  private readonly elasticForce: Float64Array;
  private readonly basicStiffness: Float64Array;

  constructor(body: WallBody, frame: WallFrame, density: number, memory: Memory) {
    this.body = body;
    this.frame = frame;
    this.map = frame.basicMap;
    this.density = density;
    this.dofs = frame.dofs;
    this.internalDofs = body.internalDofs;
    this.unsymmetric = body.unsymmetric;
    this.nodeDofs = frame.basicMap.length / BASIC;
    this.force = memory.allocateTrial(this.nodeDofs + body.internalDofs);
    this.elasticForce = memory.allocateTrial(this.nodeDofs);
    this.basicStiffness = memory.allocate(BLOCK_SIZE + BORDER_SIZE * body.internalDofs);
    this.spreadForce();
  }

  update(displacement: Float64Array): void {
    const { body, map, nodeDofs: n } = this;
    const { deformation } = body;
    let stretch = 0;
    let rotation = 0;
    let slip = 0;
    for (let j = 0; j < n; j++) {
      stretch += map[j] * displacement[j];
      rotation += map[n + j] * displacement[j];
      slip += map[2 * n + j] * displacement[j];
    }
    deformation[STRETCH] = stretch;
    deformation[ROTATION] = rotation;
    deformation[SLIP] = slip;
    for (let i = 0; i < this.internalDofs; i++) deformation[BASIC + i] = displacement[n + i];
    body.respond();
    const { elastic } = this.frame;
    for (let i = 0; elastic !== undefined && i < n; i++) {
      let sum = 0;
      for (let j = 0; j < n; j++) sum += elastic[i * n + j] * displacement[j];
      this.elasticForce[i] = sum;
    }
    this.spreadForce();
  }

  commit(): void {
    if (this.body.commit()) this.spreadForce();
  }

  tangent(out: Float64Array): void {
    this.body.stiffness(this.basicStiffness, false);
    this.spreadStiffness(out);
  }

  initialTangent(out: Float64Array): void {
    this.body.stiffness(this.basicStiffness, true);
    this.spreadStiffness(out);
  }

  /** Lumped equally at the nodes, in every translation. */
  mass(out: Float64Array): boolean {
    const { body, dofs, density } = this;
    if (density === 0) return false;
    const size = this.force.length;
    const share = (density * body.strips.area * body.height) / dofs.length;
    out.fill(0, 0, size * size);
    dofs.flat().forEach((dof, i) => (out[i * size + i] = dof.startsWith('r') ? 0 : share));
    return true;
  }

  twin(routines: Routines): ElementTwin | undefined {
    const body = routines.exportsOf(kernel) && this.body.twin(routines);
    if (body === undefined) return undefined;
    const { elastic } = this.frame;
    return routines.record(
      ...body.routines.map((name) => routines.numberOf(kernel, name)),
      ...[body.record, this.nodeDofs, routines.constants(this.map)],
      elastic && routines.constants(elastic),
      ...[this.elasticForce, this.force, this.basicStiffness],
      routines.constants(new Float64Array(this.map.length)),
    );
  }

  response(query: ResponseQuery): Response | undefined {
    const { body } = this;
    const { deformation, force, height } = body;
    const readings = {
      basicDeformation: () => reading(['stretch', 'rotation', 'slip'], (i) => deformation[i]),
      basicForce: () => reading(['N', 'M', 'V'], (i) => force[i]),
      curvature: () => reading(['curvature'], () => deformation[ROTATION] / height),
      shearDeformation: () => reading(['slip'], () => deformation[SLIP]),
      fibreStrain: () => this.fibreStrain(),
      localForce: () => reading(numbered('P', this.nodeDofs), (i) => this.localForce(i)),
    };
    return (asksForWhole(query) ? lookUp(readings, query.name) : undefined) ?? body.response(query);
  }

  figure(): Figure {
    const { strips, deformation, height } = this.body;
    const shearStrain = reading(numbered('strip', strips.count), () => deformation[SLIP] / height);
    return {
      shape: this.frame.shape,
      axes: this.frame.axes,
      width: strips.length,
      thickness: strips.area / strips.length,
      cells: strips.cells(),
      fields: [
        { name: 'vertical strain', scale: 'signed', read: this.fibreStrain().read },
        { name: 'shear strain', scale: 'signed', read: shearStrain.read },
        ...this.body.fields(),
      ],
    };
  }

  private fibreStrain(): Response {
    const { strips, deformation, height } = this.body;
    return reading(
      numbered('strain', strips.count),
      (i) => (deformation[STRETCH] + strips.centres[i] * deformation[ROTATION]) / height,
    );
  }

  private localForce(i: number): number {
    const { axes } = this.frame;
    const [row, first] = [3 * (i % 3), i - (i % 3)];
    return [0, 1, 2].reduce((sum, k) => sum + axes[row + k] * this.force[first + k], 0);
  }

  private spreadForce(): void {
    const { force, elasticForce, map, nodeDofs: n } = this;
    const basic = this.body.force;
    for (let j = 0; j < n; j++) {
      const own = map[j] * basic[0] + map[n + j] * basic[1] + map[2 * n + j] * basic[2];
      force[j] = elasticForce[j] + own;
    }
    for (let i = 0; i < this.internalDofs; i++) force[n + i] = basic[BASIC + i];
  }

  private spreadStiffness(out: Float64Array): void {
    const { basicStiffness: k, map, nodeDofs: n, internalDofs } = this;
    const { elastic } = this.frame;
    const size = n + internalDofs;
    for (let i = 0; i < n; i++) {
      const a = map[i];
      const b = map[n + i];
      const c = map[2 * n + i];
      const byStretch = a * k[0] + b * k[3] + c * k[6];
      const byRotation = a * k[1] + b * k[4] + c * k[7];
      const bySlip = a * k[2] + b * k[5] + c * k[8];
      const row = i * size;
      for (let j = 0; j < n; j++) {
        out[row + j] = byStretch * map[j] + byRotation * map[n + j] + bySlip * map[2 * n + j];
      }
      for (let j = 0; elastic !== undefined && j < n; j++) out[row + j] += elastic[i * n + j];
      for (let p = 0, at = BLOCK_SIZE; p < internalDofs; p++, at += BORDER_SIZE) {
        out[row + n + p] = a * k[at] + b * k[at + 1] + c * k[at + 2];
        out[(n + p) * size + i] = a * k[at + 3] + b * k[at + 4] + c * k[at + 5];
      }
    }
    for (let p = 0; p < internalDofs; p++) {
      const row = (n + p) * size + n;
      for (let q = 0; q < internalDofs; q++) out[row + q] = 0;
      out[row + p] = k[BLOCK_SIZE + BORDER_SIZE * p + 6];
    }
  }
}
