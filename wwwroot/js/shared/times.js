import { all } from "./dom.js";

/** @type {Record<string, Intl.DateTimeFormatOptions>} */
const STYLES = {
  full: { weekday: "long", day: "numeric", month: "long", year: "numeric", hour: "numeric", minute: "2-digit" },
  short: { day: "numeric", month: "short", year: "numeric", hour: "numeric", minute: "2-digit" },
  date: { day: "numeric", month: "short", year: "numeric" },
};

/** The pages are in English, in the reader's own kind of it where they have one. */
export const LOCALE = /^en(-[A-Z]{2})?$/.test(navigator.language) ? navigator.language : "en-GB";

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
    time.title = timeZone ? `Local time in ${timeZone.replaceAll("_", " ")}` : "Your own time zone";
  }
}
