/** Android puts a shared link in the text, often within a sentence, and leaves the `url` field empty. */
export function sharedAddress(fields: { url?: string; text?: string; title?: string }): string | undefined {
  for (const field of [fields.url, fields.text, fields.title]) {
    const address = /\b(?:https?|feed|pcast|itpc):\/\/[^\s<>"”]+/i.exec(field ?? '')?.[0];
    if (address) return address.replace(/[.,;!?)]+$/, '');
  }
  return fields.url?.trim() || fields.text?.trim() || undefined;
}
