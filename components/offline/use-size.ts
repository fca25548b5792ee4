import { useFormatter } from 'next-intl';

/** "34.2 MB", in the decimal units that phones use. */
export function useSize(): (bytes: number) => string {
  const format = useFormatter();
  return (bytes) => {
    const [unit, size] =
      bytes >= 1e9 ? ['gigabyte', 1e9] : bytes >= 1e6 ? ['megabyte', 1e6] : ['kilobyte', 1e3];
    return format.number(bytes / size, { style: 'unit', unit, maximumFractionDigits: size > 1e3 ? 1 : 0 });
  };
}
