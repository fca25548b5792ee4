import { readdirSync } from 'node:fs';
import { parse, TYPE, type MessageFormatElement } from '@formatjs/icu-messageformat-parser';
import { describe, expect, test } from 'vitest';
import { locales } from '@/lib/i18n/locales';
import { loadMessages } from '@/lib/i18n/messages';

function flatten(tree: object, prefix = ''): [string, string][] {
  return Object.entries(tree).flatMap(([key, value]) =>
    typeof value === 'string'
      ? [[prefix + key, value] as [string, string]]
      : flatten(value, `${prefix}${key}.`),
  );
}

function elementsOf(elements: MessageFormatElement[]): MessageFormatElement[] {
  return elements.flatMap((element) => {
    if ('options' in element)
      return [element, ...Object.values(element.options).flatMap(({ value }) => elementsOf(value))];
    return 'children' in element ? [element, ...elementsOf(element.children)] : [element];
  });
}

/** What the calling code must supply. A language may count with a plural or without, so that is left out. */
function argumentsOf(message: string): string[] {
  const names = elementsOf(parse(message)).flatMap((element) => {
    if (element.type === TYPE.literal || element.type === TYPE.pound) return [];
    if (element.type === TYPE.tag) return [`<${element.value}>`];
    if (element.type === TYPE.select)
      return Object.keys(element.options).map((option) => `${element.value}=${option}`);
    if (element.type === TYPE.date || element.type === TYPE.time) return [`${element.value}:date`];
    return [element.value];
  });
  return [...new Set(names)].sort();
}

test('arguments are found at any depth', () => {
  expect(
    argumentsOf(
      '{count, plural, one {<b>{title}</b>} other {# on {day, date}}} {kind, select, show {a} other {b}}',
    ),
  ).toEqual(['<b>', 'count', 'day:date', 'kind=other', 'kind=show', 'title']);
});

const english = new Map(flatten(await loadMessages('en')));

describe.each(locales)('%s', async (locale) => {
  const tree = await loadMessages(locale);
  const messages = new Map(flatten(tree));

  test('loads every file in its folder', () => {
    const files = readdirSync(`messages/${locale}`).filter((name) => name.endsWith('.json'));
    expect(
      Object.keys(tree)
        .map((namespace) => `${namespace}.json`)
        .sort(),
    ).toEqual(files.sort());
  });

  test('has the keys that English has, and no others', () => {
    expect({
      missing: [...english.keys()].filter((key) => !messages.get(key)?.trim()),
      extra: [...messages.keys()].filter((key) => !english.has(key)),
    }).toEqual({ missing: [], extra: [] });
  });

  test('takes the arguments that English takes', () => {
    for (const [key, message] of messages) {
      expect.soft(argumentsOf(message), key).toEqual(argumentsOf(english.get(key) ?? message));
    }
  });

  test('uses only the plural forms that the language has', () => {
    for (const [key, message] of messages) {
      for (const element of elementsOf(parse(message))) {
        if (element.type !== TYPE.plural) continue;
        const forms = new Intl.PluralRules(locale, { type: element.pluralType }).resolvedOptions()
          .pluralCategories;
        const named = Object.keys(element.options).filter((form) => !form.startsWith('='));
        expect.soft(forms, key).toEqual(expect.arrayContaining(named));
      }
    }
  });
});
