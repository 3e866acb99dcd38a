import { checkListLength, fail, quoted } from '../errors.js';
import { LIMITS } from '../limits.js';
import {
  BACKSLASH,
  closingBrace,
  isBlank,
  OPEN_BRACE,
  QUOTE,
  readEscape,
} from '../syntax/characters.js';

const QUOTING = /[{"\\]/;
/** A run of all that `isBlank` is not. */
const BARE_WORD = /[^ \t-\r\u00a0]+/g;

/** Splits a list. `starts` receives the offset at which each element's own text begins. */
export function splitList(text: string, starts?: number[]): string[] {
  // A record has thousands of numbers, and is read once, before V8 has compiled the loop below.
  if (starts === undefined && text.length < LIMITS.listLength && !QUOTING.test(text)) {
    return text.match(BARE_WORD) ?? [];
  }
  const items: string[] = [];
  for (let at = 0; ;) {
    while (at < text.length && isBlank(text.charCodeAt(at))) at++;
    if (at >= text.length) return items;
    checkListLength(items.length + 1);
    const first = text.charCodeAt(at);
    starts?.push(first === OPEN_BRACE || first === QUOTE ? at + 1 : at);
    at = first === OPEN_BRACE ? readBraced(text, at, items) : readPlain(text, at, items);
    if (at < text.length && !isBlank(text.charCodeAt(at))) {
      const marks = first === QUOTE ? 'quotes' : 'braces';
      const rest = quoted(text.slice(at, at + 20).split(/\s/)[0]);
      fail(`list element in ${marks} followed by ${rest} instead of space`, 'TCL VALUE LIST JUNK');
    }
  }
}

function readBraced(text: string, start: number, items: string[]): number {
  const end = closingBrace(text, start);
  if (end < 0) fail('unmatched open brace in list', 'TCL VALUE LIST BRACE');
  items.push(text.slice(start + 1, end));
  return end + 1;
}

function readPlain(text: string, start: number, items: string[]): number {
  const inQuotes = text.charCodeAt(start) === QUOTE;
  let at = inQuotes ? start + 1 : start;
  let from = at;
  let item = '';
  while (at < text.length) {
    const code = text.charCodeAt(at);
    if (inQuotes ? code === QUOTE : isBlank(code)) break;
    if (code === BACKSLASH) {
      const [meaning, end] = readEscape(text, at);
      item += text.slice(from, at) + meaning;
      at = from = end;
    } else at++;
  }
  if (inQuotes && at >= text.length) fail('unmatched open quote in list', 'TCL VALUE LIST QUOTE');
  items.push(item + text.slice(from, at));
  return inQuotes ? at + 1 : at;
}

const SPECIAL = /[ \t-\r\u00a0{}[\]$";\\]/;
const EVERY_SPECIAL = new RegExp(SPECIAL, 'g');
const ESCAPES: Readonly<Record<string, string>> = {
  '\n': 'n',
  '\t': 't',
  '\r': 'r',
  '\f': 'f',
  '\v': 'v',
};

function fitsInBraces(text: string): boolean {
  let depth = 0;
  for (let at = 0; at < text.length; at++) {
    if (text[at] === '{') depth++;
    else if (text[at] === '}' && --depth < 0) return false;
    else if (text[at] === '\\' && (++at === text.length || text[at] === '\n')) return false;
  }
  return depth === 0;
}

/** Quotes an element so that it reads back whole, in a list or as a word of a command. */
export function quoteElement(text: string, isFirst: boolean): string {
  if (text === '') return '{}';
  const looksLikeComment = isFirst && text[0] === '#';
  if (!looksLikeComment && !SPECIAL.test(text)) return text;
  if (!fitsInBraces(text)) {
    const escaped = text.replace(EVERY_SPECIAL, (mark) => `\\${ESCAPES[mark] ?? mark}`);
    return looksLikeComment ? `\\${escaped}` : escaped;
  }
  if (looksLikeComment || /^[{"]|[ \t-\r\u00a0[$;\\]/.test(text)) return `{${text}}`;
  return text.replace(/["\]]/g, '\\$&');
}
