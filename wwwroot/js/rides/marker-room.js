/** The least space between two markers. */
const GAP_PIXELS = 2;

/** Where a marker may step aside to, in its own widths and heights, the best first. */
const SIDES = [
  [1, 0],
  [-1, 0],
  [0, -1],
  [0, 1],
];

/** Keeps track of the room that markers have taken at one zoom, so that none covers another. The first to ask gets a place. */
export class MarkerRoom {
  /** @type {L.Bounds[]} */
  #taken = [];

  /** @param {L.Map} map */
  constructor(map) {
    this.map = map;
  }

  /**
   * Takes room for a marker, and tells how many pixels from its position it must stand. Null where there is no room.
   * @param {L.LatLng} at
   * @param {L.Point} size
   * @param {{ mayStepAside?: boolean, offset?: L.Point }} options The offset is where it would like to stand.
   */
  claim(at, size, { mayStepAside = false, offset = L.point(0, 0) } = {}) {
    const center = this.map.project(at).round();
    const step = size.add([GAP_PIXELS, GAP_PIXELS]);
    const sides = mayStepAside ? SIDES.map(([x, y]) => offset.add([x * step.x, y * step.y])) : [];
    for (const shift of [offset, ...sides]) {
      const box = L.bounds(center.add(shift).subtract(step.divideBy(2)), center.add(shift).add(step.divideBy(2)));
      if (this.#taken.some((other) => other.overlaps(box))) continue;
      this.#taken.push(box);
      return shift;
    }
    return null;
  }

  /**
   * Moves a marker that is not on the map yet to where it has room. False where it has none.
   * @param {L.Marker} marker Its icon has a size and an anchor.
   */
  place(marker) {
    const { options } = marker.getIcon();
    const size = L.point(options.iconSize ?? [0, 0]);
    const middle = size.divideBy(2);
    const shift = this.claim(marker.getLatLng(), size, { mayStepAside: true, offset: middle.subtract(options.iconAnchor ?? middle) });
    if (shift) options.iconAnchor = middle.subtract(shift);
    return shift !== null;
  }
}
