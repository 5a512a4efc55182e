import { editable, typedNumber } from "../shared/language.js";

/** Enough for a metre in kilometres and for a second in minutes. */
const SCALED_DECIMALS = 3;

/**
 * The numbers of a form that are shown in the reader's unit; see Features/Editing/EditPage.cs.
 * @param {HTMLFormElement} form
 */
export function fieldsOf(form) {
  return [...form.querySelectorAll("input")].filter((input) => input.dataset.field);
}

/**
 * @param {HTMLInputElement} field
 * @returns {number | null} In the API's unit; NaN for what is no number.
 */
export function read(field) {
  return field.value.trim() === "" ? null : typedNumber(field.value) * Number(field.dataset.scale);
}

/**
 * @param {HTMLInputElement} field
 * @param {number | null} value In the API's unit.
 */
export function write(field, value) {
  const scale = Number(field.dataset.scale);
  field.value = value === null ? "" : editable(scale === 1 ? value : Number((value / scale).toFixed(SCALED_DECIMALS)));
}

/**
 * The edit that a form asks for. A field still at its default value is left out, and one that was emptied is cleared.
 * @param {HTMLFormElement} form
 * @param {HTMLElement | null} button A button with a value asks for that type of edit.
 */
export function requestOf(form, button = null) {
  const request = new URLSearchParams([...new FormData(form)].map(([name, value]) => [name, String(value)]));
  if (button instanceof HTMLButtonElement && button.value) request.set("type", button.value);
  for (const field of fieldsOf(form).filter((field) => field.value !== field.defaultValue)) {
    const [name, value] = [field.dataset.field ?? "", read(field)];
    if (value === null) request.append("clear", name);
    else request.set(name, Number.isNaN(value) ? field.value : String(value));
  }
  return request;
}

/**
 * Whether the reader has put anything into the form that is worth a preview.
 * @param {HTMLFormElement} form
 */
export function isFilled(form) {
  if (fieldsOf(form).length) return fieldsOf(form).some((field) => field.value !== field.defaultValue);
  const asked = [...new FormData(form)].filter(([name]) => !["type", "revision", "__RequestVerificationToken"].includes(name));
  return form.dataset.picks === "nothing" || asked.some(([, value]) => value !== "");
}
