/** The show that ships with the app has the same id on every server. */
export const builtInShowId = 'built-in';
