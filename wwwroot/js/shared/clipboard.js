import { make } from "./dom.js";

/**
 * @param {string} text
 * @returns {Promise<boolean>} Whether it is on the clipboard now.
 */
export async function copy(text) {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    // A site served over plain HTTP, as one at home often is, has no clipboard API.
    const focused = document.activeElement;
    const field = /** @type {HTMLTextAreaElement} */ (make("textarea", "visually-hidden", text));
    (document.querySelector("dialog[open]") ?? document.body).append(field);
    field.select();
    const copied = document.execCommand("copy");
    field.remove();
    if (focused instanceof HTMLElement) focused.focus();
    return copied;
  }
}
