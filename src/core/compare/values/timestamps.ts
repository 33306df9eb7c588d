const EXTENDED = /^(\d{4})-(\d\d)-(\d\d)[T ](\d\d):(\d\d)(?::(\d\d)(?:[.,](\d+))?)?(?:Z|([+-])(\d\d)(?::?(\d\d))?)$/i;
const BASIC = /^(\d{4})(\d\d)(\d\d)T(\d\d)(\d\d)(?:(\d\d)(?:[.,](\d+))?)?(?:Z|([+-])(\d\d)(\d\d)?)$/i;

/** The calendar repeats every 400 years. Adding them avoids Date.UTC's reading of years below 100. */
const CALENDAR_CYCLE = 400;
const ORIGIN = Date.UTC(CALENDAR_CYCLE - 1, 0, 1);

/**
 * An ISO 8601 timestamp with a zone, as decimal seconds since a fixed origin before year 0. It stays text
 * so that no digit of the fraction is lost. Undefined for any other string.
 */
export function instantOf(text: string): string | undefined {
  const parts = EXTENDED.exec(text) ?? BASIC.exec(text);
  if (!parts) return undefined;
  const [, year, month, day, hour, minute, second, fraction, , zoneHour, zoneMinute] = parts.map((part) =>
    Number(part ?? 0),
  );
  const date = new Date(Date.UTC(year + CALENDAR_CYCLE, month - 1, day));
  const isEndOfDay = hour === 24 && minute + second + fraction === 0;
  const isValid = date.getUTCMonth() === month - 1 && (hour < 24 || isEndOfDay) && minute < 60 && second <= 60;
  if (!isValid || zoneHour > 23 || zoneMinute > 59) return undefined;
  const zone = (parts[8] === '-' ? -1 : 1) * (zoneHour * 60 + zoneMinute);
  const seconds = (date.getTime() - ORIGIN) / 1000 + (hour * 60 + minute - zone) * 60 + second;
  return `${seconds}.${parts[7] ?? 0}`;
}
