import { all } from "./dom.js";

/** @type {Record<string, Intl.DateTimeFormatOptions>} */
const STYLES = {
  full: { weekday: "long", day: "numeric", month: "long", year: "numeric", hour: "numeric", minute: "2-digit" },
  short: { day: "numeric", month: "short", year: "numeric", hour: "numeric", minute: "2-digit" },
  date: { day: "numeric", month: "short", year: "numeric" },
};

/** The pages are in English, in the reader's own kind of it where they have one. */
export const LOCALE = /^en(-[A-Z]{2})?$/.test(navigator.language) ? navigator.language : "en-GB";

/** @type {Promise<unknown> | undefined} */
let zonesLoaded;

/**
 * The time zone of a place; undefined, which stands for the reader's own, where it cannot be told.
 * @param {number} latitude
 * @param {number} longitude
 */
export async function zoneOf(latitude, longitude) {
  zonesLoaded ??= new Promise((resolve) => {
    const src = `${document.documentElement.dataset.root}lib/tz-lookup/tz.js`;
    document.head.append(Object.assign(document.createElement("script"), { src, onload: resolve, onerror: resolve }));
  });
  await zonesLoaded;
  try {
    return new Intl.DateTimeFormat(LOCALE, { timeZone: tzlookup(latitude, longitude) }).resolvedOptions().timeZone;
  } catch {
    return undefined;
  }
}

/** Rewrites the page's times from UTC to the time zone where each ride took place. */
export async function showLocalTimes() {
  for (const time of all("time[data-style]")) {
    const place = time.dataset.place?.split(",").map(Number);
    const timeZone = place && (await zoneOf(place[0], place[1]));
    const style = STYLES[time.dataset.style ?? "full"];
    const timeZoneName = timeZone || !style.hour ? undefined : "short";
    time.textContent = new Date(time.getAttribute("datetime") ?? "").toLocaleString(LOCALE, { ...style, timeZone, timeZoneName });
    time.title = timeZone ? `Local time in ${timeZone.replaceAll("_", " ")}` : "Your own time zone";
  }
}
