import {
  Briefcase,
  Cpu,
  Fingerprint,
  FlaskConical,
  HeartPulse,
  Landmark,
  Laugh,
  Music,
  Newspaper,
  Palette,
  Trophy,
  Users,
  type LucideIcon,
} from 'lucide-react';

/** Ids are the directory's. Each colour takes white text. */
export const genres = [
  { id: 1489, name: 'news', icon: Newspaper, color: '#c62f3e' },
  { id: 1303, name: 'comedy', icon: Laugh, color: '#b85400' },
  { id: 1533, name: 'science', icon: FlaskConical, color: '#0b7a75' },
  { id: 1487, name: 'history', icon: Landmark, color: '#8a5a2b' },
  { id: 1318, name: 'technology', icon: Cpu, color: '#2563d6' },
  { id: 1488, name: 'trueCrime', icon: Fingerprint, color: '#4b4f63' },
  { id: 1324, name: 'society', icon: Users, color: '#a3319b' },
  { id: 1321, name: 'business', icon: Briefcase, color: '#1d6b9a' },
  { id: 1545, name: 'sports', icon: Trophy, color: '#2b7d32' },
  { id: 1512, name: 'health', icon: HeartPulse, color: '#c2306f' },
  { id: 1301, name: 'arts', icon: Palette, color: '#7340d0' },
  { id: 1310, name: 'music', icon: Music, color: '#4a47c9' },
] as const satisfies { id: number; name: string; icon: LucideIcon; color: string }[];
