import type { AnyComponent, Spec } from '@ductile/core';
import type { Session } from '../session/session.js';
import { lookUpIn } from '../subjects/subject.js';
import { Nesting } from './nesting.js';
import { readParameters, type Quirks } from './parameters.js';
import { RecentSpecs } from './recent-specs.js';
import { refuseType } from './unsupported.js';
import type { Words } from './words.js';

/** Reads what follows the type and tag of a command, where a declaration alone does not tell how. */
export type Form = (words: Words, session: Session) => Spec;

export type Forms = Readonly<Record<string, Form>>;

/** Reads the rest of a command as the parameters of a component. */
export function readSpec<Kind extends string, Mechanics>(
  words: Words,
  session: Session,
  component: AnyComponent<Kind, Mechanics>,
  quirks?: Quirks,
): Spec<Kind, Mechanics> {
  const { kind, parameters } = component.declaration;
  const given = readParameters(words, session, parameters, quirks);
  const isShared = kind === 'element' || kind === 'integration';
  return isShared
    ? session.part(RecentSpecs).build(words, component, given)
    : words.build(component, given);
}

/** The form of a component that is written as it is declared, or nearly so. */
export const formOf =
  (component: AnyComponent, quirks?: Quirks): Form =>
  (words, session) =>
    readSpec(words, session, component, quirks);

/** The form for a type name: the dialect's own, or else that of the registry's component. */
export function findForm(
  words: Words,
  session: Session,
  kind: string,
  type: string,
  forms: Forms = {},
): Form {
  if (Object.hasOwn(forms, type)) return forms[type];
  const form = lookUpIn(session.subjects, (subject) => subject.forms?.[kind], type);
  if (form !== undefined) return form;
  const component = session.registry.find(kind, type);
  if (component !== undefined) return formOf(component);
  const declared = session.registry.list(kind).map(({ declaration }) => declaration.name);
  const others = session.subjects.flatMap((subject) => Object.keys(subject.forms?.[kind] ?? {}));
  return refuseType(words, kind, type, [...Object.keys(forms), ...others, ...declared]);
}

/** Runs `command type tag ...`, which stores a spec under its tag. */
export function defineTagged(words: Words, session: Session, kind: string, forms?: Forms): void {
  const form = findForm(words, session, kind, words.name('type'), forms);
  const tag = words.ownTag();
  const spec = form(words, session);
  session.part(Nesting).check(words, spec);
  session.specs(kind).add(tag, spec);
}
