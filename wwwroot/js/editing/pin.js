import { all, make } from "../shared/dom.js";

/** Marks the chosen place on the charts and on the map. */
export class Pin {
  /** @type {L.Marker | undefined} */
  #marker;

  /** @param {import("../rides/stage.js").Stage} stage */
  constructor(stage) {
    this.stage = stage;
  }

  /**
   * @param {number | null} along Metres or seconds, as the charts run.
   * @param {[number, number] | null} position
   * @param {(position: L.LatLng) => void} [dragged] Makes the marker one that can be dragged.
   */
  show(along, position, dragged) {
    this.remove();
    const { map, ride } = this.stage;
    for (const plot of along === null ? [] : all("[data-plot]", this.stage.root)) {
      plot.appendChild(make("div", "editor-pin")).style.left = `${100 * Math.min(1, Math.max(0, Number(along) / (ride.axisEnd ?? 1)))}%`;
    }
    if (!map || !position) return;
    const icon = L.divIcon({ className: "editor-marker", iconSize: [26, 26] });
    const movable = Boolean(dragged);
    const marker = L.marker(map.near(position), { icon, draggable: movable, interactive: movable, keyboard: false, zIndexOffset: 3000 });
    this.#marker = marker.on("drag", () => dragged?.(marker.getLatLng().wrap())).addTo(map.map);
    map.map.panInside(marker.getLatLng(), { padding: [48, 48] });
  }

  /** @param {[number, number]} position */
  moveTo(position) {
    if (this.stage.map) this.#marker?.setLatLng(this.stage.map.near(position));
  }

  remove() {
    this.#marker?.remove();
    for (const pin of all(".editor-pin", this.stage.root)) pin.remove();
  }
}
