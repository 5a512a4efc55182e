import { on, one } from "../shared/dom.js";

/**
 * Lets the owner place a photo with a click on the map or the chart.
 * @param {import("../rides/stage.js").Stage} stage
 */
export function offerPlacing(stage) {
  const banner = one("[data-placing]", HTMLElement);

  /** @type {HTMLFormElement | null} */
  let form = null;

  /** @param {HTMLFormElement | null} chosen */
  const choose = (chosen) => {
    form = chosen;
    banner.hidden = !chosen;
    stage.card.classList.toggle("placing", chosen !== null);
    if (chosen) banner.scrollIntoView();
  };

  /** @param {Record<string, number>} fields */
  const send = (fields) => {
    if (!form) return;
    for (const [name, value] of Object.entries(fields)) one(`[name=${name}]`, HTMLInputElement, form).value = String(value);
    form.requestSubmit();
  };

  on("click", "[data-place]", (button) => choose(button.closest("form")));
  on("click", "[data-placing] button", () => choose(null));
  stage.map?.map.on("click", ({ latlng }) => send({ latitude: latlng.lat, longitude: latlng.wrap().lng }));
  on("click", "[data-plot]", (plot, event) => {
    const { left, width } = plot.getBoundingClientRect();
    const { axis, axisEnd = 0, units } = stage.ride;
    if (axis === "distance") send({ at: (Math.min(1, Math.max(0, (event.clientX - left) / width)) * axisEnd) / units.distanceMeters });
  });
}
