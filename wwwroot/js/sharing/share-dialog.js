import { on, one } from "../shared/dom.js";
import { tr } from "../shared/language.js";

/**
 * Brings the share dialog to life. The owner's choices are saved as they are made.
 * @param {() => Promise<void>} refresh Brings the page up to date with a saved choice.
 */
export function offerSharing(refresh = async () => {}) {
  const link = one("[data-link] input", HTMLInputElement);
  const sheet = one("[data-share-sheet]", HTMLButtonElement);
  sheet.hidden = !("share" in navigator);
  sheet.addEventListener("click", () => navigator.share({ title: document.title, url: link.value }).catch(() => undefined));

  // A link that opens for nobody is not worth copying.
  on("click", "[data-share]", () => {
    if (!document.querySelector("[name=visibility][value=Private]:checked"))
      setTimeout(() => one("[data-link] [data-copy]", HTMLElement).click());
  });

  // One save at a time, so that the server ends up with the last choice.
  let saved = Promise.resolve();
  on("change", "form[data-sharing]", (form, { target }) => {
    // Only what was changed is sent: the rest of this page may be older than what another tab has set.
    const { name, value, type, checked } = /** @type {HTMLInputElement} */ (target);
    const change = new URLSearchParams({
      [name]: type === "checkbox" ? String(checked) : value,
      __RequestVerificationToken: one("[name=__RequestVerificationToken]", HTMLInputElement, form).value,
    });
    one("[data-sharing-status]", HTMLElement).textContent = tr("Saving…");
    saved = saved.then(() => save(/** @type {HTMLFormElement} */ (form), change, refresh));
  });
}

/**
 * @param {HTMLFormElement} form
 * @param {URLSearchParams} change
 * @param {() => Promise<void>} refresh
 */
async function save(form, change, refresh) {
  const status = one("[data-sharing-status]", HTMLElement);
  const response = await fetch(form.action, { method: "POST", body: change, headers: { Accept: "application/json" } }).catch(() => null);
  status.classList.toggle("problem", !response?.ok);
  if (!response?.ok) {
    const problem = await response?.json().catch(() => null);
    status.textContent = tr("Not saved. {reason}", { reason: problem?.detail ?? tr("The server cannot be reached.") });
    form.reset();
    return;
  }

  // What is saved becomes what a failed save goes back to.
  for (const input of form.querySelectorAll("input")) input.defaultChecked = input.checked;
  for (const option of form.querySelectorAll("option")) option.defaultSelected = option.selected;
  await refresh().catch(() => undefined);
  status.textContent = tr("Saved. It applies to the link at once.");
}
