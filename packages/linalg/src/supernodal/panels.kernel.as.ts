// The SIMD twin of plain.ts, on the memory that layout.ts describes.
export { loadChanges, startTracking } from './changes.as';
export {
  beginPanel,
  clearFactors,
  clearPart,
  factorisePanels,
  loadValues,
  updatePart,
} from './factorise.as';
export { inspect } from './inspect.as';
export { writeTables } from './panel-tables.as';
export { solve } from './solve.as';
export { solveFour } from './solve-four.as';

// Exported only so that they are not inlined: an engine optimises a function between its calls, and
// a large model may be factorised just once.
export { symmetricPanel, unsymmetricPanel } from './factorise.as';
export { backFour, forwardFour } from './solve-four.as';
export { writeDestinations, writePanel } from './panel-tables.as';
