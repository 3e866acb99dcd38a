import { nodeCountOf, type ElementSpec, type NodeHandle } from '@ductile/core';
import type { Commands } from '../language/command.js';
import { findForm, type Forms } from '../language/forms.js';
import { BeamVariants } from '../queries/element-classes.js';
import { lookUpIn } from '../subjects/subject.js';
import { formOnNodes } from '../subjects/warping/forms.js';
import { beamForms } from './beam-forms.js';
import { elasticVariantForms } from './elastic-variant-forms.js';
import { jointCommand } from './joint-command.js';
import { dampElements, takeDamping } from './damping-commands.js';
import { linkForms } from './link-forms.js';
import { solidAliases, solidForms } from './solid-forms.js';
import { springForms } from './spring-forms.js';

/** These read what follows the nodes, of which there are two unless the type's component says so. */
const forms: Forms = {
  ...beamForms,
  ...elasticVariantForms,
  ...springForms,
  ...linkForms,
  ...solidForms,
};

export const elementCommands = {
  element(words, session) {
    const written = words.name('type');
    const type =
      solidAliases.get(written) ??
      lookUpIn(session.subjects, (subject) => subject.elementAliases, written) ??
      written;
    if (type === 'Joint2D' || type === 'Joint2d') return jointCommand(words, session);
    const form = findForm(words, session, 'element', type, forms);
    const label = words.ownTag();
    session.elements.checkFree(label);
    const prefaced = lookUpIn(
      session.subjects,
      (subject) => subject.elementPrefaces,
      type,
    )?.(words);
    const component = session.registry.find('element', type);
    const count = (component && nodeCountOf(component)) ?? 2;
    const nodes: NodeHandle[] = [];
    while (nodes.length < count) nodes.push(session.nodes.read(words));
    const damping = takeDamping(words, session);
    const spec = (prefaced ?? formOnNodes(type, nodes) ?? form)(words, session) as ElementSpec;
    const element = session.model.addElement(spec, nodes, { label });
    session.elements.add(label, element);
    session.part(BeamVariants).note(element, type);
    if (damping) dampElements(session, damping, [element]);
  },
} satisfies Commands;
