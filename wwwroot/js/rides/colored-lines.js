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
