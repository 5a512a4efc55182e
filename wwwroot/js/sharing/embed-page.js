import { followRide } from "../rides/live.js";
import { Stage, stageDataIn } from "../rides/stage.js";
import { one } from "../shared/dom.js";

/**
 * Tells the host page, whichever it is: it knows the link, so it learns nothing that it could not fetch.
 * @param {string} type
 * @param {object} details
 */
function tell(type, details) {
  parent.postMessage({ source: "routeviewer", type, ...details }, "*");
}

const refusal = document.querySelector("[data-error]");
if (refusal) {
  tell("error", { status: Number(refusal.getAttribute("data-error")), message: refusal.textContent });
} else {
  const root = one("[data-ride-root]", HTMLElement);
  const stage = new Stage(root, stageDataIn(root), { usesAddress: true });
  stage.addEventListener("failed", () => tell("error", { message: "The ride's samples could not be loaded." }));
  stage.addEventListener("loaded", () => {
    for (const point of stage.map?.points() ?? []) tell("addpoint", point);
    tell("loaded", JSON.parse(one("[data-activity]", HTMLElement).dataset.activity ?? ""));
  });
  await stage.load();
  followRide(stage);
}
