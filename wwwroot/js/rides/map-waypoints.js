import { make, one } from "../shared/dom.js";

/** With more waypoints than this, only those in view are drawn, and one for each patch of the screen. */
const ALWAYS_DRAWN = 100;
const PATCH_PIXELS = 28;

export class Waypoints {
  /** @type {Map<number, L.Marker>} */
  #markers = new Map();

  /**
   * @param {L.Map} map
   * @param {MapWaypoint[]} waypoints
   * @param {(position: [number, number]) => L.LatLng} near
   * @param {HTMLElement} icons Holds a template for each waypoint's icon.
   */
  constructor(map, waypoints, near, icons) {
    this.icons = icons;
    this.map = map;
    this.waypoints = waypoints;
    this.places = waypoints.map((waypoint) => near(waypoint.at));
  }

  /** @param {boolean} shown */
  draw(shown) {
    const wanted = new Set(shown ? this.#roomFor() : []);
    for (const [index, marker] of this.#markers) {
      if (wanted.has(index) || (shown && marker.isPopupOpen())) continue;
      marker.remove();
      this.#markers.delete(index);
    }
    for (const index of wanted) this.#marker(index);
  }

  /** @param {number} index */
  open(index) {
    this.map.setView(this.places[index], Math.max(this.map.getZoom(), 14), { animate: false });
    this.#marker(index).openPopup();
  }

  #roomFor() {
    if (this.places.length <= ALWAYS_DRAWN) return this.places.keys();
    const view = this.map.getBounds().pad(0.1);
    const patches = new Map();
    this.places.forEach((at, index) => {
      if (view.contains(at)) patches.set(this.map.project(at).divideBy(PATCH_PIXELS).floor().toString(), index);
    });
    return patches.values();
  }

  /** @param {number} index */
  #marker(index) {
    const { icon, name, description, height } = this.waypoints[index];
    let marker = this.#markers.get(index);
    if (marker) return marker;

    const symbol = make("span");
    symbol.append(one(`template[data-icon="${icon}"]`, HTMLTemplateElement, this.icons).content.cloneNode(true));
    const popup = make("div", "popup");
    popup.append(make("strong", "", name), make("p", "", description), make("p", "note", height));
    const divIcon = L.divIcon({ className: `waypoint waypoint-${icon}`, html: symbol, iconSize: [24, 24], popupAnchor: [0, -8] });
    marker = L.marker(this.places[index], { icon: divIcon, title: name }).bindPopup(popup, { maxHeight: 220 }).addTo(this.map);
    this.#markers.set(index, marker);
    return marker;
  }
}
