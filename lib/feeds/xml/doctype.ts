import { namedError } from '../named-error';
import { limits } from '../limits';

const CDATA_OR_REFERENCE = /<!\[CDATA\[[^]*?(?:\]\]>|$)|&([\w.-]{1,64});/g;
const ENTITY_DECLARATION = /<!ENTITY\s+([\w.-]{1,64})\s+(?:"([^"]*)"|'([^']*)')/g;
const PROLOGUE_LENGTH = 64 * 1024;

/** Expands the entities that the document spells out, within limits. External ones are never read. */
export function applyDoctype(text: string): string {
  const doctype = /<!DOCTYPE[^<>[]{0,500}\[/i.exec(text.slice(0, PROLOGUE_LENGTH));
  if (!doctype || /<[a-z]/i.test(text.slice(0, doctype.index))) return text;

  const rest = text.slice(doctype.index);
  const end = /\]\s*>/.exec(rest.slice(0, PROLOGUE_LENGTH));
  if (!end) throw namedError('xml_too_complex');

  const entities = new Map<string, string>();
  for (const [, name = '', double, single] of rest.slice(0, end.index).matchAll(ENTITY_DECLARATION)) {
    entities.set(name, double ?? single ?? '');
  }

  let budget: number = limits.xmlEntityCharacters;
  function expand(value: string, depth: number): string {
    let expanded = '';
    let start = 0;
    for (const { 0: match, 1: name = '', index } of value.matchAll(CDATA_OR_REFERENCE)) {
      const replacement = entities.get(name);
      budget -= (replacement?.length ?? 0) + 1;
      if (budget < 0 || depth > limits.xmlEntityDepth) throw namedError('xml_too_complex');
      if (replacement === undefined) continue;
      expanded += value.slice(start, index) + expand(replacement, depth + 1);
      start = index + match.length;
    }
    return expanded + value.slice(start);
  }
  return expand(rest.slice(end.index + end[0].length), 0);
}
