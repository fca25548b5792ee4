/**
 * The page of a slot whose tab is not in the URL. An unmatched slot would render `default.tsx` without its layout,
 * and that tab would have no stack.
 */
export default function Elsewhere(): null {
  return null;
}
