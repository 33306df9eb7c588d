// What a key's name says of its values. It decides only where the values are too few to speak for themselves.

const words = (text: string): Set<string> => new Set(text.split(' '));

const VOLATILE = words(
  'request req rid trace span correlation session nonce etag token cursor serial run build job execution transaction ' +
    'txn signature csrf generated generation served fetched exported retrieved rendered built updated modified ' +
    'timestamp ts now time uuid guid hash checksum fingerprint',
);
const CHOSEN = words(
  'owner parent user customer account tenant author assignee manager org organization project group team product ' +
    'due deadline start starts end ends expires expiry expiration until from valid effective scheduled birth ' +
    'release released publish published launch delivery commit rev revision pinned',
);
const TIMES = words('at on time timestamp ts date epoch millis ms created updated modified seen mtime ctime exp iat');
const IDS = words('id ids uid uuid guid key ref pk fid gid oid');

function wordsOf(name: string): string[] {
  return name
    .replace(/([a-z\d])([A-Z])/g, '$1 $2')
    .toLowerCase()
    .split(/[^a-z]+/)
    .filter(Boolean);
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

export function namesAnId(name: string): boolean {
  return IDS.has(wordsOf(name).at(-1) ?? '');
}
