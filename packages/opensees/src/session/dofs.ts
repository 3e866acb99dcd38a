import {
  frameDofs,
  translationDofs,
  type Dimensions,
  type Dof,
  type NodeHandle,
} from '@ductile/core';
import type { DofValues } from '@ductile/model';
import type { Words } from '../language/words.js';

/** What the dofs of a node are, which OpenSees leaves to the elements that use them. */
export function dofNames(dimensions: Dimensions, count: number): readonly Dof[] {
  const frame = frameDofs[dimensions];
  if (count === frame.length) return frame;
  const named = count >= frame.length ? frame : translationDofs[dimensions];
  return Array.from({ length: count }, (_, i) => named[i] ?? `dof${i + 1}`);
}

export function dofAt(words: Words, node: NodeHandle, number: number): Dof {
  return (
    node.dofs[number - 1] ??
    words.fail(`node ${node.label} has no dof ${number}: its dofs are 1 to ${node.dofs.length}`)
  );
}

export const readDof = (words: Words, node: NodeHandle): Dof =>
  dofAt(words, node, words.integer('dof'));

/** Reads one value for each dof. */
export function readDofValues(words: Words, dofs: readonly Dof[], what: string): DofValues {
  const values: Record<string, number> = {};
  for (let i = 0; i < dofs.length; i++) {
    values[dofs[i]] = words.tryNumber() ?? words.number(`${what} for dof ${i + 1}`);
  }
  return values;
}
