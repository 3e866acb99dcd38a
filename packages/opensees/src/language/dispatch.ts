import { InputError, isInputError } from '@ductile/core';
import type { Value } from '@ductile/tcl';
import type { Session } from '../session/session.js';
import type { Command, Result } from './command.js';
import { quote, Words } from './words.js';

/** Runs one command: its errors name it, and the words that it leaves unread are reported. */
export function dispatch(
  name: string,
  command: Command,
  values: readonly Value[],
  session: Session,
): Result {
  const words = new Words(name, values);
  let result: Result;
  try {
    result = command(words, session);
  } catch (error) {
    if (!isInputError(error) || error.message.startsWith(name)) throw error;
    throw new InputError(error.message, words.subject);
  }
  const left = words.leftover();
  if (left === '') return result;
  if (left.startsWith('#'))
    session.warn('remark', `${name}: a remark after a command needs ;# and is ignored`);
  else session.warn('ignored-words', `${words.subject}: ${quote(left)} is ignored`);
  return result;
}
