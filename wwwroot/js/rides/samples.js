/** @type {Record<Axis, string>} */
const AXIS_COLUMNS = { distance: "distanceMeters", time: "elapsedSeconds" };

/** A ride's thinned samples. A place in them is an index that may have a fraction: 2.5 is halfway from the third to the fourth. */
export class Samples {
  /** @param {Record<string, (number | null)[]>} columns */
  constructor(columns) {
    this.columns = columns;
    this.count = columns.segment.length;
  }

  /** @param {string} url */
  static async load(url) {
    const response = await fetch(url);
    if (!response.ok) throw new Error(`The server answered ${response.status}.`);
    return new Samples(await response.json());
  }

  /**
   * @param {string} column
   * @param {number} place
   * @returns {number | null}
   */
  at(column, place) {
    const values = this.columns[column];
    const [before, after] = [values[Math.floor(place)], values[Math.ceil(place)]];
    const jumps =
      !this.joins(Math.floor(place), Math.ceil(place)) || (column === "longitude" && Math.abs((after ?? 0) - (before ?? 0)) > 180);
    if (before == null || after == null || jumps) return values[Math.round(place)] ?? null;
    return before + (after - before) * (place % 1);
  }

  /**
   * @param {number} first
   * @param {number} second
   */
  joins(first, second) {
    return this.columns.segment[first] === this.columns.segment[second];
  }

  /**
   * @param {Axis} axis
   * @param {number} place
   */
  along(axis, place) {
    return this.at(AXIS_COLUMNS[axis], place) ?? 0;
  }

  /**
   * The first place that reaches so many metres or seconds.
   * @param {Axis} axis
   * @param {number} value
   */
  placeOf(axis, value) {
    const values = /** @type {number[]} */ (this.columns[AXIS_COLUMNS[axis]]);
    let [low, high] = [0, this.count - 1];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (values[middle] < value) low = middle + 1;
      else high = middle;
    }
    if (low <= 0 || values[low] <= value) return Math.max(low, 0);
    return low - (values[low] - value) / (values[low] - values[low - 1]);
  }

  /**
   * @param {number} place
   * @returns {[number, number] | null}
   */
  position(place) {
    const [latitude, longitude] = [this.at("latitude", place), this.at("longitude", place)];
    return latitude === null || longitude === null ? null : [latitude, longitude];
  }

  /**
   * The positions between two places, one list for each segment.
   * @param {number} from
   * @param {number} to
   */
  lines(from, to) {
    const places = [from];
    for (let index = Math.floor(from) + 1; index < to; index++) places.push(index);
    /** @type {Map<number | null, [number, number][]>} */
    const lines = new Map();
    for (const place of [...places, to]) {
      const [position, segment] = [this.position(place), this.columns.segment[Math.round(place)]];
      if (!position) continue;
      if (!lines.has(segment)) lines.set(segment, []);
      lines.get(segment)?.push(position);
    }
    return [...lines.values()];
  }
}
