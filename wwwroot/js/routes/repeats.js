import { all, fetchPage, one } from "../shared/dom.js";

const RETRY_MILLISECONDS = 5000;

/** Fills in what only the owner is told on a ride's page: how often they rode its route, and their segments. */
export async function showRepeats() {
  const url = document.querySelector("[data-repeats-url]")?.getAttribute("data-repeats-url");
  const parts = url && (await fetchPage(url).catch(() => null));
  if (!parts) return;
  for (const slot of all("[data-repeats]")) {
    slot.replaceChildren(...one(`[data-repeats=${slot.dataset.repeats}]`, HTMLElement, parts).children);
    slot.hidden = !slot.childElementCount;
  }
  if (document.querySelector("[data-repeats] [data-pending]")) setTimeout(showRepeats, RETRY_MILLISECONDS);
}
