import { InputError } from '@ductile/core';
import { describeElement, type PlacedElement } from '../structure/parts.js';
import type { ModalDamper, Structure } from '../structure/structure.js';
import type { ElementSet } from './element-set.js';
import { ModalShapes } from './modal-shapes.js';
import { SlotMatrixBuilder, type SlotMatrix } from './slot-matrix.js';
import { TangentDampers } from './tangent-dampers.js';

function checkMass({ handle, slots }: PlacedElement, mass: Float64Array): void {
  for (let i = 0; i < slots.length; i++) {
    const value = mass[i * (slots.length + 1)];
    if (value >= 0 && value < Infinity) continue;
    const message = `has the mass ${value}; give it zero or a positive mass`;
    throw new InputError(message, describeElement(handle));
  }
}

/** The mass and damping of a model, by slot. What is constant is summed once. */
export class Dynamics {
  readonly mass: SlotMatrix;
  readonly constantDamping: SlotMatrix;
  readonly dampers: TangentDampers;
  readonly modalDampers: readonly ModalDamper[];
  private readonly modalShapes: ModalShapes | undefined;
  private readonly elements: ElementSet;

  constructor(structure: Structure, elements: ElementSet) {
    const mass = new SlotMatrixBuilder(structure.owners.length);
    const damping = new SlotMatrixBuilder(structure.owners.length);
    for (const { firstSlot, mass: values, massDamping } of structure.nodes.values()) {
      values.forEach((value, i) => {
        mass.add(firstSlot + i, firstSlot + i, value);
        damping.add(firstSlot + i, firstSlot + i, massDamping * value);
      });
    }
    const { block } = elements;
    const damped: PlacedElement[] = [];
    for (const placed of elements.all) {
      const { element, slots, rayleigh } = placed;
      if (element.mass?.(block)) {
        checkMass(placed, block);
        mass.addBlock(slots, block, 1);
        if (rayleigh.mass !== 0) damping.addBlock(slots, block, rayleigh.mass);
      }
      const onInitial =
        rayleigh.initial + (element.constantTangent ? rayleigh.current + rayleigh.committed : 0);
      if (onInitial !== 0) {
        element.initialTangent(block);
        damping.addBlock(slots, block, onInitial);
      }
      if (!element.constantTangent && (rayleigh.current !== 0 || rayleigh.committed !== 0)) {
        damped.push(placed);
      }
    }
    this.mass = mass.build();
    this.constantDamping = damping.build();
    this.dampers = new TangentDampers(damped, elements, structure.stepCount);
    this.modalDampers = structure.modalDampers;
    if (this.modalDampers.length > 0) this.modalShapes = new ModalShapes(this.modalDampers);
    this.elements = elements;
  }

  addDampingForces(velocity: Float64Array, out: Float64Array, sign: 1 | -1): void {
    this.constantDamping.multiplyAdd(velocity, out, sign);
    this.dampers.addForces(velocity, out, sign);
    this.addFilteredAndModalForces(velocity, out, sign);
  }

  addFilteredAndModalForces(velocity: Float64Array, out: Float64Array, sign: 1 | -1): void {
    const { filters } = this.elements;
    for (let i = 0; i < filters.length; i++) filters[i].addForces(out, sign);
    this.modalShapes?.addForces(velocity, out, sign);
  }
}
