/** Search text that is an address may hold a private feed's token, so it is never sent to the directory. */
export function isAddress(text: string): boolean {
  return /^[a-z]+:\/\/\S/i.test(text);
}
