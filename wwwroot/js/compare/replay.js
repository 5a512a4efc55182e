import { numberMarker } from "../rides/lines-map.js";
import { all, make, one } from "../shared/dom.js";
import { decodePolyline } from "../shared/polyline.js";

/** Playing the longest ride from start to end takes this long. */
const PLAY_SECONDS = 45;

/**
 * Runs the recordings as dots on the map and as marks on the charts, all from their own starts.
 * @param {HTMLElement} stage
 * @param {L.Map} map
 * @param {(position: [number, number]) => L.LatLng} near
 * @param {ComparedRide[]} rides
 */
export function offerReplay(stage, map, near, rides) {
  const plots = all("[data-axis-meters]:not([data-axis-meters=''])", stage);
  const runners = rides.flatMap((ride) => {
    if (!ride.replay) return [];
    const positions = decodePolyline(ride.replay.positions).map(near);
    const marks = plots.map((plot) => plot.appendChild(make("div", `replay-mark line-color-${ride.colorIndex}`)));
    return [{ ...ride.replay, positions, marks, dot: numberMarker(ride, positions[0]).addTo(map) }];
  });
  if (!runners.length) return;

  const bar = one("[data-replay]", HTMLElement, stage);
  const [button, scrubber] = [one("button", HTMLButtonElement, bar), one("input", HTMLInputElement, bar)];
  const end = Math.max(...runners.map((runner) => runner.seconds));
  scrubber.max = String(end);
  bar.hidden = false;

  /** @param {number} seconds */
  const show = (seconds) => {
    scrubber.valueAsNumber = seconds;
    scrubber.ariaValueText = one("output", HTMLOutputElement, bar).value = clock(seconds);
    for (const { positions, meters, seconds: total, dot, marks } of runners) {
      const place = Math.min(1, seconds / total) * (positions.length - 1);
      const [from, to, part] = [positions[Math.floor(place)], positions[Math.ceil(place)], place % 1];
      dot.setLatLng([from.lat + (to.lat - from.lat) * part, from.lng + (to.lng - from.lng) * part]);
      for (const [i, mark] of marks.entries())
        mark.style.left = `${(100 * meters[Math.round(place)]) / Number(plots[i].dataset.axisMeters)}%`;
    }
  };

  let frame = 0;
  /** @param {boolean} playing */
  const play = (playing) => {
    cancelAnimationFrame(frame);
    button.ariaPressed = String(playing);
    const [from, began] = [scrubber.valueAsNumber >= end - 1 ? 0 : scrubber.valueAsNumber, performance.now()];
    const advance = () => {
      const seconds = from + ((performance.now() - began) / 1000) * (end / PLAY_SECONDS);
      show(Math.min(end, seconds));
      if (seconds < end) frame = requestAnimationFrame(advance);
      else play(false);
    };
    if (playing) advance();
  };

  button.addEventListener("click", () => play(button.ariaPressed !== "true"));
  scrubber.addEventListener("input", () => {
    play(false);
    show(scrubber.valueAsNumber);
  });
  show(0);
}

/** @param {number} seconds */
function clock(seconds) {
  const two = (/** @type {number} */ value) => String(Math.floor(value) % 60).padStart(2, "0");
  return `${Math.floor(seconds / 3600)}:${two(seconds / 60)}:${two(seconds)}`;
}
