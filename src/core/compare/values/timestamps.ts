const EXTENDED = /^(\d{4})-(\d\d)-(\d\d)[T ](\d\d):(\d\d)(?::(\d\d)(?:[.,](\d+))?)?(?:Z|([+-])(\d\d)(?::?(\d\d))?)$/i;
const BASIC = /^(\d{4})(\d\d)(\d\d)T(\d\d)(\d\d)(?:(\d\d)(?:[.,](\d+))?)?(?:Z|([+-])(\d\d)(\d\d)?)$/i;

/** The calendar repeats every 400 years. Adding them avoids Date.UTC's reading of years below 100. */
const CALENDAR_CYCLE = 400;
const ORIGIN = Date.UTC(CALENDAR_CYCLE - 1, 0, 1);

/** Whether a text would be an instant, if it had a zone. */
export function lacksZone(text: string): boolean {
  return instantOf(`${text}Z`) !== undefined;
}

/**
 * An ISO 8601 timestamp with a zone, as decimal seconds since a fixed origin before year 0. It stays text
 * so that no digit of the fraction is lost. Undefined for any other string.
 */
export function instantOf(text: string): string | undefined {
  const parts = EXTENDED.exec(text) ?? BASIC.exec(text);
  if (!parts) return undefined;
  const field = (group: number): number => Number(parts[group] ?? 0);
  const year = field(1) + CALENDAR_CYCLE;
  const month = field(2);
  const day = field(3);
  const hour = field(4);
  const minute = field(5);
  const second = field(6);
  const date = Date.UTC(year, month - 1, day);
  const isDate = month >= 1 && month <= 12 && day >= 1 && (day <= 28 || date < Date.UTC(year, month));
  const isEndOfDay = hour === 24 && minute + second + field(7) === 0;
  const isTime = (hour < 24 || isEndOfDay) && minute < 60 && second <= 60;
  if (!isDate || !isTime || field(9) > 23 || field(10) > 59) return undefined;
  const zone = (parts[8] === '-' ? -1 : 1) * (field(9) * 60 + field(10));
  const seconds = (date - ORIGIN) / 1000 + (hour * 60 + minute - zone) * 60 + second;
  return `${seconds}.${parts[7] ?? 0}`;
}
