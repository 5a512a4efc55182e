import { all } from "./dom.js";
import { LOCALE, tr } from "./language.js";

/** @type {Record<string, Intl.DateTimeFormatOptions>} */
const STYLES = {
  full: { weekday: "long", day: "numeric", month: "long", year: "numeric", hour: "numeric", minute: "2-digit" },
  short: { day: "numeric", month: "short", year: "numeric", hour: "numeric", minute: "2-digit" },
  date: { day: "numeric", month: "short", year: "numeric" },
};

/**
 * A time zone's name if this browser knows it; else undefined, which stands for the reader's own zone.
 * @param {string | undefined} timeZone
 */
export function knownZone(timeZone) {
  try {
    return timeZone && new Intl.DateTimeFormat(LOCALE, { timeZone }) ? timeZone : undefined;
  } catch {
    return undefined;
  }
}

/** Spells the page's times the reader's way, in the zone where each ride took place or, for a ride with no place, in their own. */
export function showLocalTimes() {
  for (const time of all("time[data-style]")) {
    const timeZone = knownZone(time.dataset.zone);
    const style = STYLES[time.dataset.style ?? "full"];
    const timeZoneName = timeZone || !style.hour ? undefined : "short";
    time.textContent = new Date(time.getAttribute("datetime") ?? "").toLocaleString(LOCALE, { ...style, timeZone, timeZoneName });
    time.title = timeZone ? tr("Local time in {zone}", { zone: timeZone.replaceAll("_", " ") }) : tr("Your own time zone");
  }
}
