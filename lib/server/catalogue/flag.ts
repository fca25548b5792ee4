import type { Flag } from '../database';

export function flag(value: boolean): Flag {
  return value ? 1 : 0;
}
