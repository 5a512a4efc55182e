import { make, one } from "../shared/dom.js";

const SIZE_PIXELS = 24;

/** The icons of turns. A route may have hundreds, so they give way to all other markers. */
const TURN_ICONS = new Set(["corner-up-left", "corner-up-right", "arrow-up", "undo-2"]);

/** A turn keeps this much room to itself until the map shows streets, so that the line stays visible between turns. */
const TURN_ROOM_PIXELS = 40;

/** From this zoom on, or with at most so many waypoints, one that would be covered steps aside. Otherwise it is left out. */
const STREET_ZOOM = 14;
const FEW_WAYPOINTS = 12;

export class Waypoints {
  /** @type {Map<number, { marker: L.Marker, shift: L.Point }>} */
  #drawn = new Map();
  /** @type {number | null} The waypoint that was last asked for by name, which gets its room before the others. */
  #opened = null;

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

  /**
   * Takes room for the turns in view, or for the other waypoints, and gives the offset of each that got some.
   * @param {import("./marker-room.js").MarkerRoom} room
   * @param {"turns" | "places"} which
   * @returns {[number, L.Point][]}
   */
  claim(room, which) {
    const view = this.map.getBounds().pad(0.1);
    const mayStepAside = this.map.getZoom() >= STREET_ZOOM || this.places.length <= FEW_WAYPOINTS;
    const pixels = which === "turns" && !mayStepAside ? TURN_ROOM_PIXELS : SIZE_PIXELS;
    /** @param {number} index */
    const isRead = (index) => index === this.#opened || this.#drawn.get(index)?.marker.isPopupOpen() === true;
    /** @param {number} index */
    const kindOf = (index) => (TURN_ICONS.has(this.waypoints[index].icon) && !isRead(index) ? "turns" : "places");
    return [...this.places.keys()]
      .filter((index) => kindOf(index) === which && view.contains(this.places[index]))
      .sort((a, b) => Number(isRead(b)) - Number(isRead(a)))
      .flatMap((index) => {
        const shift = room.claim(this.places[index], L.point(pixels, pixels), { mayStepAside: mayStepAside || isRead(index) });
        return shift ? [[index, shift]] : [];
      });
  }

  /**
   * Shows these waypoints and no others.
   * @param {[number, L.Point][]} claimed
   */
  draw(claimed) {
    const wanted = new Map(claimed);
    for (const [index, { marker }] of this.#drawn) {
      if (wanted.has(index)) continue;
      marker.remove();
      this.#drawn.delete(index);
    }
    for (const [index, shift] of wanted) {
      const drawn = this.#drawn.get(index);
      if (drawn?.shift.equals(shift)) continue;
      const icon = this.#icon(index, shift);
      this.#drawn.set(index, { marker: drawn?.marker.setIcon(icon) ?? this.#add(index, icon), shift });
    }
  }

  /**
   * Moves the map to a waypoint and opens its popup. The move has the markers drawn again, this one first.
   * @param {number} index
   */
  open(index) {
    this.#opened = index;
    this.map.setView(this.places[index], Math.max(this.map.getZoom(), STREET_ZOOM), { animate: false });
    this.#drawn.get(index)?.marker.openPopup();
    this.#opened = null;
  }

  /**
   * @param {number} index
   * @param {L.Point} shift
   */
  #icon(index, shift) {
    const { icon } = this.waypoints[index];
    const symbol = make("span");
    symbol.append(one(`template[data-icon="${icon}"]`, HTMLTemplateElement, this.icons).content.cloneNode(true));
    return L.divIcon({
      className: `waypoint waypoint-${icon}`,
      html: symbol,
      iconSize: [SIZE_PIXELS, SIZE_PIXELS],
      iconAnchor: L.point(SIZE_PIXELS / 2, SIZE_PIXELS / 2).subtract(shift),
      popupAnchor: shift.add([0, -8]),
    });
  }

  /**
   * @param {number} index
   * @param {L.DivIcon} icon
   */
  #add(index, icon) {
    const { name, description, height } = this.waypoints[index];
    const popup = make("div", "popup");
    popup.append(make("strong", "", name), make("p", "", description), make("p", "note", height));
    return L.marker(this.places[index], { icon, title: name }).bindPopup(popup, { maxHeight: 220 }).addTo(this.map);
  }
}
