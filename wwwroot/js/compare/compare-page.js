import "../site.js";
import { drawLinesMap } from "../rides/lines-map.js";
import { one } from "../shared/dom.js";
import { offerReplay } from "./replay.js";

const stage = one("[data-stage]", HTMLElement);
if (stage.dataset.compare) {
  /** @type {CompareData} */
  const data = JSON.parse(stage.dataset.compare);

  // Each line is thinner than the one under it, so that all show where they share a road.
  const { map, near } = drawLinesMap(stage, data, data.rides, ({ number }) => 3 + 2.5 * (data.rides.length - number));
  offerReplay(stage, map, near, data.rides);
}
stage.dataset.stage = "ready";
