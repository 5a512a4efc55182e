import { make } from "../shared/dom.js";
import { casing, LINE_PIXELS } from "../shared/map-lines.js";

/**
 * The route as one line for each colour of a scale. What has no value is grey.
 * @param {import("./samples.js").Samples} samples
 * @param {ColorScale} scale
 * @param {(position: [number, number]) => L.LatLng} near
 */
export function coloredLines(samples, scale, near) {
  /** @type {Map<string, L.LatLng[][]>} */
  const byColor = new Map();
  /** @type {L.LatLng[]} */
  let run = [];
  let [last, lastColor] = [-1, ""];
  for (let i = 0; i < samples.count; i++) {
    const position = samples.position(i);
    if (!position) continue;
    const value = samples.at(scale.column, i);
    const color = value === null ? "#9aa3ad" : (scale.steps.findLast((step) => step.from <= value) ?? scale.steps[0]).color;
    if (color !== lastColor || !samples.joins(last, i)) {
      run = samples.joins(last, i) ? run.slice(-1) : [];
      if (!byColor.has(color)) byColor.set(color, []);
      byColor.get(color)?.push(run);
    }
    run.push(near(position));
    [last, lastColor] = [i, color];
  }
  const lines = [...byColor].map(([color, runs]) =>
    L.polyline(runs, { className: "colored-line", color, weight: LINE_PIXELS, interactive: false, smoothFactor: 0.3 }),
  );
  return [
    casing(
      samples.lines(0, samples.count - 1).map((line) => line.map(near)),
      LINE_PIXELS,
      { color: "#30363d", opacity: 0.75 },
    ),
    ...lines,
  ];
}

/**
 * Numbered markers at round distances, as many as the zoom has room for.
 * @param {L.Map} map
 * @param {import("./samples.js").Samples} samples
 * @param {number} unitMeters
 * @param {(position: [number, number]) => L.LatLng} near
 */
export function distanceMarkers(map, samples, unitMeters, near) {
  const room = map.distance(map.containerPointToLatLng([0, 0]), map.containerPointToLatLng([130, 0]));
  const step = [1, 2, 5, 10, 20, 50, 100, 200, 500, 1000].find((units) => units * unitMeters >= room) ?? 5000;
  const [total, view] = [samples.along("distance", samples.count - 1), map.getBounds()];
  const markers = [];
  for (let units = step; units * unitMeters < total; units += step) {
    const position = samples.position(samples.placeOf("distance", units * unitMeters));
    if (!position || !view.contains(near(position))) continue;
    const icon = L.divIcon({ className: "distance-marker", html: make("span", "", String(units)), iconSize: [0, 0] });
    markers.push(L.marker(near(position), { icon, keyboard: false, interactive: false, zIndexOffset: -1000 }));
  }
  return markers;
}
