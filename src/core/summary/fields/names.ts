// What a key's name says of its values. It decides only where the values are too few to speak for themselves.

const setOf = (text: string): Set<string> => new Set(text.split(' '));

const VOLATILE = setOf(
  'request req rid trace span correlation session nonce etag token cursor serial run build job execution transaction ' +
    'txn signature csrf generated generation served fetched exported retrieved rendered built updated modified ' +
    'timestamp ts now time uuid guid hash checksum fingerprint',
);
const CHOSEN = setOf(
  'owner parent user customer account tenant author assignee manager org organization project group team product ' +
    'due deadline start starts end ends expires expiry expiration until from valid effective scheduled birth ' +
    'release released publish published launch delivery commit rev revision pinned',
);
const TIMES = setOf('at on time timestamp ts date epoch millis ms created updated modified seen mtime ctime exp iat');
const READINGS = setOf('latency elapsed took uptime pid nonce');
const LIKELY_READINGS = setOf('duration runtime seed random');
const IDS = setOf('id ids uid uuid guid key ref pk fid gid oid');

/** The same few keys come up again and again. */
let recent = new Map<string, string[]>();
const MOST_RECENT = 256;

function wordsOf(name: string): string[] {
  if (recent.has(name)) return recent.get(name)!;
  if (recent.size === MOST_RECENT) recent = new Map();
  const words = (name.match(/[A-Z]?[a-z]+|[A-Z]+(?![a-z])/g) ?? []).map((word) => word.toLowerCase());
  recent.set(name, words);
  return words;
}

/** `dueAt`, `ownerId`: a date or a reference that somebody picks. */
export function isChosen(name: string): boolean {
  const parts = wordsOf(name);
  const isForeignKey =
    parts.length > 1 && IDS.has(parts.at(-1)!) && !parts.slice(0, -1).some((word) => VOLATILE.has(word));
  return isForeignKey || parts.some((word) => CHOSEN.has(word));
}

/** `requestId`, `generatedAt`: new with every run. */
export function isVolatile(name: string): boolean {
  return !isChosen(name) && wordsOf(name).some((word) => VOLATILE.has(word));
}

export function namesATime(name: string): boolean {
  return wordsOf(name).some((word) => TIMES.has(word));
}

/** `latencyMs`, `requestId`. A lone `duration` or `seed` is more often a setting. */
export function namesAReading(name: string, isInMany: boolean): boolean {
  const isReading = (word: string): boolean => READINGS.has(word) || (isInMany && LIKELY_READINGS.has(word));
  return wordsOf(name).some(isReading) || (namesAnId(name) && isVolatile(name));
}

export function namesAnId(name: string): boolean {
  return IDS.has(wordsOf(name).at(-1) ?? '');
}
