import { DAY, offsetOf } from './calendar.js';
import { isListedZone } from './zone-names.js';

interface Zone {
  write(instant: number): string;
  /**
   * The offset at midnight UTC, by day number. `Intl` is slow, and the times in a request tend to be close together.
   */
  cachedOffsets: Map<number, number>;
}

const MAX_CACHED_OFFSETS = 1000;

/** Keyed by lower-case name, so that a client cannot grow the cache by varying the letter case. */
const zones = new Map<string, Zone>();

function getZone(name: string): Zone {
  let zone = zones.get(name) ?? zones.get(name.toLowerCase());
  if (zone === undefined) {
    const { format } = new Intl.DateTimeFormat('en-US', {
      timeZone: name,
      weekday: 'narrow',
      timeZoneName: 'longOffset',
    });
    zone = { write: format, cachedOffsets: new Map() };
    zones.set(name.toLowerCase(), zone);
  }
  return zone;
}

/** After this many invalid names, only listed names are passed to `Intl`, which is slow to reject one. */
const MAX_MISSES = 1000;

let misses = 0;

export function isTimeZone(name: string): boolean {
  if (!/^[!-~]{1,63}$/.test(name)) return false;
  if (misses >= MAX_MISSES && !zones.has(name.toLowerCase()) && !isListedZone(name)) return false;
  try {
    return Boolean(getZone(name));
  } catch {
    misses++;
    return false;
  }
}

function offsetAt({ write }: Zone, instant: number): number {
  const [, sign, hours, minutes, seconds] = /([+\u2212-])(\d\d):(\d\d)(?::(\d\d))?/.exec(write(instant)) ?? [];
  return offsetOf(sign === '\u2212' ? '-' : sign, hours, minutes, seconds);
}

function offsetOnDay(zone: Zone, day: number): number {
  if (zone.cachedOffsets.size >= MAX_CACHED_OFFSETS) zone.cachedOffsets.clear();
  if (!zone.cachedOffsets.has(day)) zone.cachedOffsets.set(day, offsetAt(zone, day * DAY));
  return zone.cachedOffsets.get(day)!;
}

export function toWallClock(instant: number, timeZone: string | undefined): number {
  return timeZone === undefined ? instant : instant + offsetAt(getZone(timeZone), instant);
}

/**
 * Returns the instants at which a zone's clocks show a time, earliest first. A clock change can make that none or two.
 */
export function instantsOf(wallClock: number, timeZone: string | undefined): number[] {
  if (timeZone === undefined) return [wallClock];
  const zone = getZone(timeZone);
  const day = Math.floor(wallClock / DAY);
  const [before, after] = [offsetOnDay(zone, day - 1), offsetOnDay(zone, day + 2)];
  if (before === after) return [wallClock - before];
  return [wallClock - before, wallClock - after].filter((instant) => instant + offsetAt(zone, instant) === wallClock);
}
