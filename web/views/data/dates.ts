/** ISO dates as people read them. They have no time zone. */

const DAY_MS = 86_400_000;

export type Period = "day" | "week" | "month";

function formatter(options: Intl.DateTimeFormatOptions) {
  let format: Intl.DateTimeFormat | undefined;
  return (date: string) => {
    format ??= new Intl.DateTimeFormat("en-GB", { ...options, timeZone: "UTC" });
    return format.format(new Date(date)).replace(",", "");
  };
}

export const weekdayOf = formatter({ weekday: "short" });
export const shortDate = formatter({ day: "numeric", month: "short" });
export const longDate = formatter({ weekday: "short", day: "numeric", month: "long", year: "numeric" });

export const dateRange = (from: string, to: string) =>
  new Intl.DateTimeFormat("en-GB", { dateStyle: "medium", timeZone: "UTC" }).formatRange(
    new Date(from),
    new Date(to),
  );

export const daysBetween = (from: string, to: string) => (Date.parse(to) - Date.parse(from)) / DAY_MS;
export const dateAfter = (date: string, days: number) =>
  new Date(Date.parse(date) + days * DAY_MS).toISOString().slice(0, 10);

/** By this device's clock. */
export function today(): string {
  const now = new Date();
  return new Date(Date.UTC(now.getFullYear(), now.getMonth(), now.getDate())).toISOString().slice(0, 10);
}

/** What seven planned dates stand for. */
export function periodOf(dates: string[]): Period {
  const span = daysBetween(dates[0] ?? "", dates[6] ?? "");
  return span < 42 ? "day" : span < 168 ? "week" : "month";
}
