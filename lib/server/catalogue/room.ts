import { AsyncLocalStorage } from 'node:async_hooks';
import { gate } from '../jobs/gate';

interface Room {
  bytes: number;
  place?: Promise<() => void>;
}

const readings = gate('readings', 64);
const largeReadings = gate('large readings', 4);
const current = new AsyncLocalStorage<Room>();

const LARGE_BYTES = 4 * 1024 * 1024;

/** A few kilobytes of gzip can unpack to the limit for a feed, so only so many are read and stored at once. */
export function withRoomForFeed<Result>(work: () => Promise<Result>): Promise<Result> {
  return readings.run(async () => {
    const room: Room = { bytes: 0 };
    try {
      return await current.run(room, work);
    } finally {
      void room.place?.then((leave) => leave());
    }
  });
}

/** Counts bytes as they arrive, and holds a reading up once it is large until there is room for it. */
export async function makeRoom(bytes: number): Promise<void> {
  const room = current.getStore();
  if (!room) return;
  room.bytes += bytes;
  if (room.bytes > LARGE_BYTES) await (room.place ??= largeReadings.enter());
}
