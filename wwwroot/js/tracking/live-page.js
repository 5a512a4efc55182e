import { tr } from "../shared/language.js";
import "../site.js";
import { all, make, one } from "../shared/dom.js";
import { createLiveMap } from "./live-map.js";

/** @typedef {{ label: string, amount: { number: string, unit: string } }} Figure */
/** @typedef {{ ride: import("./live-map.js").LiveRide | null, figures: Figure[], metric: boolean }} LiveState */

const POLL_MILLISECONDS = 4000;
const TIMEOUT_MILLISECONDS = 20_000;

const page = one("[data-live]", HTMLElement);

/** The age is by the server's clock, since the follower's may be wrong. */
const clockOffset = Number(page.dataset.now) - Date.now();

let shown = "";
let latestAt = 0;
/** @type {ReturnType<typeof createLiveMap> | undefined} */
let draw;

/** @param {Figure} figure */
function figureElement({ label, amount }) {
  const [element, value] = [make("div"), make("dd", "", amount.number)];
  if (amount.unit) value.append(make("small", "", ` ${amount.unit}`));
  element.append(make("dt", "", label), value);
  return element;
}

function showAge() {
  const seconds = Math.max(0, Math.round((Date.now() + clockOffset - latestAt) / 1000));
  const age = seconds < 60 ? tr("{seconds} s", { seconds }) : tr("{minutes} min", { minutes: Math.floor(seconds / 60) });
  one("[data-age]", HTMLElement).textContent = latestAt ? tr("Last position {age} ago", { age }) : "";
}

/** @param {string} json */
function show(json) {
  if (json === shown) return;
  /** @type {LiveState} */
  const { ride, figures, metric } = JSON.parse(json);
  shown = json;
  one("[data-idle]", HTMLElement).hidden = ride !== null;
  for (const part of all("[data-riding]")) part.hidden = ride === null;

  const list = make("dl", "figures");
  list.append(...figures.map(figureElement));
  one("[data-figures]", HTMLElement).replaceChildren(...(ride ? [list] : []));
  latestAt = ride ? Date.parse(ride.latestAt) : 0;
  showAge();
  if (!ride) return;
  draw ??= createLiveMap(one(".map", HTMLElement), metric);
  draw(ride);
}

/** Returns whether the server answered. The browser's cache sends the ETag, so an unchanged ride costs no download. */
async function refresh() {
  try {
    const response = await fetch(`${page.dataset.stateUrl}${location.search}`, { signal: AbortSignal.timeout(TIMEOUT_MILLISECONDS) });
    if (response.status === 404) location.reload();
    if (response.ok) show(await response.text());
    return response.ok;
  } catch {
    return false;
  }
}

show(page.dataset.live ?? "");
setInterval(showAge, 1000);
while (true) {
  await new Promise((resolve) => setTimeout(resolve, POLL_MILLISECONDS));
  if (!document.hidden) one("[data-offline]", HTMLElement).hidden = await refresh();
}
