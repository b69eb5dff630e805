// Telemetry repeats its keys and most of its values. Giving the same string each time saves making it, and every later
// look-up finds its hash ready.

const MAX_LENGTH = 64;
const SLOTS = 4096;
const recent: string[] = Array(SLOTS).fill("");

/** The UTF-8 between two offsets. */
export function textAt(bytes: Buffer, start: number, end: number): string {
  const length = end - start;
  if (length > MAX_LENGTH) return bytes.toString("utf8", start, end);
  let hash = length;
  let bits = 0;
  for (let at = start; at < end; at++) {
    const byte = bytes[at] as number;
    hash = (Math.imul(hash, 31) + byte) | 0;
    bits |= byte;
  }
  // Only in ASCII is a byte a character.
  if (bits > 0x7f) return bytes.toString("utf8", start, end);
  const slot = hash & (SLOTS - 1);
  const known = recent[slot] as string;
  if (known.length === length) {
    let same = 0;
    while (same < length && known.charCodeAt(same) === bytes[start + same]) same++;
    if (same === length) return known;
  }
  const text = bytes.toString("latin1", start, end);
  recent[slot] = text;
  return text;
}
