import { useEffect, useState } from 'react';

/** Search text once the typing pauses. Clearing the field counts at once. */
export function useDebounced(text: string, delayMs = 250): string {
  const [settled, setSettled] = useState(text);
  if (text === '' && settled !== '') setSettled('');

  useEffect(() => {
    const timer = setTimeout(() => setSettled(text), delayMs);
    return () => clearTimeout(timer);
  }, [text, delayMs]);

  return settled;
}
