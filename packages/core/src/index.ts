export { AnalysisError, isAnalysisError } from './contracts/analysis-error.js';
export type { FailurePlace, FailureReason } from './contracts/analysis-error.js';
export { condensedLaw } from './contracts/condensed-law.js';
export type { Conditions } from './contracts/conditions.js';
export { defineLaw } from './contracts/define-law.js';
export type { History, LawDeclaration, LawRule } from './contracts/define-law.js';
export { defineElement, defineElementLoad, nodeCountOf } from './contracts/element.js';
export type {
  Element,
  ElementDeclaration,
  ElementLoad,
  ElementLoadSpec,
  ElementNode,
  ElementSite,
  ElementSpec,
  ElementType,
  FactoredLoad,
} from './contracts/element.js';
export type { Figure, FigureCell, FigureField } from './contracts/figure.js';
export * from './contracts/heating.js';
export { defineCompositeLaw, LawPoint, materialParameter } from './contracts/law.js';
export type { FibreKernel, Law, LawTwin, MaterialSpec } from './contracts/law.js';
export type {
  ElementHandle,
  LoadStep,
  ModelState,
  NodeHandle,
  NodeQuantity,
  Probe,
  Snapshot,
} from './contracts/load-step.js';
export { MaterialPoint, materialResponse } from './contracts/material-point.js';
export {
  defineMultiaxialLaw,
  linearResponse,
  multiaxialMaterialParameter,
  MultiaxialPoint,
  stressComponents,
} from './contracts/multiaxial-law.js';
export type {
  MultiaxialLaw,
  MultiaxialMaterialSpec,
  StressState,
} from './contracts/multiaxial-law.js';
export type { Response, ResponseQuery } from './contracts/response.js';
export { defineSection, sectionParameter } from './contracts/section.js';
export type {
  Resultant,
  Section,
  SectionSite,
  SectionSpec,
  SectionState,
} from './contracts/section.js';
export { frameDofs, translationDofs } from './contracts/space.js';
export type { Dimensions, Dof } from './contracts/space.js';
export type { HeatedTwin } from './contracts/heating.js';
export { PointRow } from './contracts/point-row.js';
export type { RowTwin } from './contracts/point-row.js';
export type { ElementTwin, PointTwin, SectionTwins, WrapperTwin } from './contracts/twin.js';
export { defineComponent, defineKind } from './declarations/component.js';
export type {
  AnyComponent,
  Component,
  Declaration,
  Definer,
  Description,
} from './declarations/component.js';
export { decodeParameters, orThrow, refuseStrays } from './declarations/decoding.js';
export {
  choice,
  fraction,
  integer,
  listOf,
  negative,
  nodeParameter,
  nonNegative,
  nonZero,
  numberWhere,
  positive,
  real,
  recordOf,
  specOf,
  text,
  toggle,
} from './declarations/parameter-types.js';
export type { ListBounds, ParameterType } from './declarations/parameter-types.js';
export type {
  AnyParameter,
  Given,
  Parameter,
  ParameterOptions,
  ParameterSet,
  Presence,
  Shape,
  Values,
} from './declarations/parameter.js';
export { Registry } from './declarations/registry.js';
export { isSpec, mechanicsOf } from './declarations/spec.js';
export type { Spec } from './declarations/spec.js';
export {
  describeProblem,
  DuctileError,
  InputError,
  isDuctileError,
  isInputError,
  OutputError,
  StateError,
  UsageError,
} from './errors.js';
export type { ErrorCode, Notice, Problem } from './errors.js';
export { MemoryPool } from './memory/address-space.js';
export type { Footprint } from './memory/footprint.js';
export { embeddedKernel } from './memory/kernel.js';
export type { Kernel } from './memory/kernel.js';
export { Memory } from './memory/memory.js';
export type { MemoryOptions } from './memory/memory.js';
export type { RecordField, Routines, RoutineSource } from './memory/routines.js';
export type { SharedWork, Team } from './memory/team.js';
export { decodeText } from './text/decode-text.js';
export { nearestName } from './text/nearest.js';
