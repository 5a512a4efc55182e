import { one } from "../shared/dom.js";
import { tr } from "../shared/language.js";
import { fieldsOf, read, write } from "./fields.js";

/** About a centimetre. */
const DEGREE_DECIMALS = 7;

/** Fills the form of the point tool from the server, and keeps it in step with the marker. */
export class PointPicker {
  #latest = 0;

  /**
   * @param {import("./pin.js").Pin} pin
   * @param {import("./preview.js").Preview} preview
   */
  constructor(pin, preview) {
    this.pin = pin;
    this.preview = preview;
  }

  /**
   * @param {HTMLFormElement} form
   * @param {string} url Names the point.
   */
  async load(form, url) {
    const turn = ++this.#latest;
    const answer = await fetch(url, { headers: { Accept: "application/json" } })
      .then((response) => response.json())
      .catch(() => ({ detail: tr("The point could not be loaded. Check your connection.") }));
    if (turn !== this.#latest || !form.checkVisibility()) return;
    if (!answer.columns) return this.preview.refuse(answer.detail);

    /** @param {string} column */
    const value = (column) => answer.columns[column][0];
    one("[name=atIndex]", HTMLInputElement, form).value = answer.index;
    one("fieldset", HTMLElement, form).hidden = false;
    for (const field of fieldsOf(form)) {
      write(field, value(field.dataset.field ?? ""));
      field.defaultValue = field.value;
    }
    this.preview.clear();
    this.pin.show(value(this.pin.stage.ride.axis === "time" ? "elapsedSeconds" : "distanceMeters"), positionIn(form), ({ lat, lng }) => {
      const fields = fieldsOf(form);
      for (const [i, degrees] of [lat, lng].entries()) write(fields[i], Number(degrees.toFixed(DEGREE_DECIMALS)));
      form.dispatchEvent(new Event("input", { bubbles: true }));
    });
  }

  /** @param {HTMLFormElement} form */
  follow(form) {
    const position = positionIn(form);
    if (position) this.pin.moveTo(position);
  }
}

/**
 * @param {HTMLFormElement} form
 * @returns {[number, number] | null}
 */
function positionIn(form) {
  const fields = fieldsOf(form);
  const [latitude, longitude] = fields[0]?.dataset.field === "latitude" ? fields.map(read) : [null, null];
  return latitude === null || longitude === null ? null : [latitude, longitude];
}
