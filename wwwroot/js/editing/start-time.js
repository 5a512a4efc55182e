import { one } from "../shared/dom.js";
import { tr } from "../shared/language.js";
import { knownZone } from "../shared/times.js";

/**
 * An instant as the clocks of a zone show it, in the form that a datetime-local field takes.
 * @param {number} instant
 * @param {string | undefined} timeZone
 */
function onTheClock(instant, timeZone) {
  // Swedish dates are written in ISO order.
  return new Date(instant).toLocaleString("sv-SE", { timeZone }).replace(" ", "T");
}

/**
 * Lets the start be typed as it was on the clock where the ride took place, and sends it in UTC.
 * @param {HTMLFormElement} form
 * @param {import("../rides/stage.js").Stage} stage
 */
export function offerStartTime(form, { ride }) {
  const zone = knownZone(ride.timeZone);
  const field = one("[type=datetime-local]", HTMLInputElement, form);
  one("[data-zone]", HTMLElement, form).textContent = zone
    ? tr("in {zone}", { zone: zone.replaceAll("_", " ") })
    : tr("in your own time zone");
  field.value = onTheClock(Date.parse(ride.startTime ?? ""), zone);
  const convert = () => {
    const typed = Date.parse(`${field.value}Z`);
    /** @param {number} instant */
    const offsetAt = (instant) => Date.parse(`${onTheClock(instant, zone)}Z`) - instant;
    // The second look gets the offset right on the days that the clocks change.
    one("[name=time]", HTMLInputElement, form).value = field.validity.valid
      ? new Date(typed - offsetAt(typed - offsetAt(typed))).toISOString()
      : "";
  };
  field.oninput = convert;
  form.onsubmit = convert;
}
