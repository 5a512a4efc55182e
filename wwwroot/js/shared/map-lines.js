import { make } from "./dom.js";
import { tr } from "./language.js";

export const ROUTE_COLOR = "#d31d5c";
const PLAN_COLOR = "#1c64e0";
export const LINE_PIXELS = 5;

/** Pixels along the line from one arrow to the next. */
const ARROW_SPACING = 150;

/** The distance between the middles of the two ends of a loop: their size, a gap, and a pixel each for rounding. */
const MARKER_PIXELS = 28;

/**
 * A line's white edge, which lets it read on any map.
 * @param {L.LatLng[][]} segments
 * @param {number} weight
 * @param {L.PolylineOptions} options
 */
export function casing(segments, weight, options = {}) {
  return L.polyline(segments, { color: "#fff", weight: weight + 3, opacity: 0.9, interactive: false, ...options });
}

/**
 * One track or route, in the style that its file asks for.
 * @param {MapLine} line
 * @param {L.LatLng[][]} segments
 */
export function drawLine({ name, measured, style = {} }, segments, named = false) {
  const weight = style.widthPixels ?? (measured ? LINE_PIXELS : 3);
  const shape = { lineCap: style.cap ?? (style.dashes ? "butt" : "round"), dashArray: style.dashes };
  const stroke = L.polyline(segments, {
    ...shape,
    className: measured ? "route-line" : "route-line other-line",
    color: style.color ?? (measured ? ROUTE_COLOR : PLAN_COLOR),
    weight,
    opacity: style.opacity ?? 1,
    interactive: named,
  });
  if (name && named) stroke.bindTooltip(make("span", "", name), { sticky: true });
  return [casing(segments, weight, { className: "route-casing" }), stroke];
}

/**
 * An area that visitors see nothing of.
 * @param {L.LatLngExpression} center
 * @param {number} radius In metres.
 */
export function hiddenArea(center, radius) {
  return L.circle(center, {
    className: "hidden-area",
    radius,
    color: "#6b7684",
    weight: 1.5,
    dashArray: "5 5",
    fillOpacity: 0.14,
    interactive: false,
  });
}

/**
 * A veil over the stretches that visitors do not see, whatever colour they are drawn in.
 * @param {L.LatLng[][]} stretches
 */
export function dimmed(stretches) {
  return casing(stretches, LINE_PIXELS - 1, { className: "hidden-line", opacity: 0.72, lineCap: "butt" });
}

/**
 * The S and E of a line. Where a loop ends where it began, they stand side by side.
 * @param {L.Map} map
 * @param {L.LatLng} start
 * @param {L.LatLng} end
 */
export function endMarkers(map, start, end) {
  const [from, to] = [map.project(start), map.project(end)];
  const aside = Math.max(0, (MARKER_PIXELS - Math.abs(to.x - from.x)) / 2) * (to.x < from.x - 1 ? -1 : 1);
  const shift = from.distanceTo(to) < MARKER_PIXELS ? aside : 0;
  /** @type {(at: L.LatLng, letter: string, title: string, offset: number) => L.Marker} */
  const marker = (at, letter, title, offset) => {
    const icon = L.divIcon({
      className: `end-marker end-marker-${letter}`,
      html: make("span", "", [...title][0]),
      iconSize: [24, 24],
      iconAnchor: [12 + offset, 12],
    });
    return L.marker(at, { icon, title, keyboard: false, interactive: false, zIndexOffset: 1000 });
  };
  return [marker(start, "S", tr("Start"), shift), marker(end, "E", tr("End"), -shift)];
}

/**
 * Arrowheads that show the direction of travel, for the part of the lines that is in view.
 * @param {L.Map} map
 * @param {L.LatLng[][]} segments
 */
export function arrows(map, segments) {
  const view = map.getPixelBounds();
  const heads = [];
  for (const segment of segments) {
    let toNext = ARROW_SPACING / 2;
    const points = segment.map((at) => map.project(at));
    for (let i = 1; i < points.length; i++) {
      const [from, length] = [points[i - 1], points[i - 1].distanceTo(points[i])];
      if (view.intersects(L.bounds(from, points[i]))) {
        const ahead = points[i].subtract(from).divideBy(length);
        const side = L.point(-ahead.y, ahead.x).multiplyBy(4.5);
        for (let along = toNext; along < length; along += ARROW_SPACING) {
          const middle = from.add(ahead.multiplyBy(along));
          const [tip, back] = [middle.add(ahead.multiplyBy(5)), middle.subtract(ahead.multiplyBy(4))];
          if (view.contains(tip)) heads.push([[back.add(side), tip, back.subtract(side)].map((point) => map.unproject(point))]);
        }
      }
      toNext = (((toNext - length) % ARROW_SPACING) + ARROW_SPACING) % ARROW_SPACING;
    }
  }
  return L.polygon(heads, {
    className: "route-arrows",
    color: "#fff",
    weight: 1.25,
    fillColor: "#30363d",
    fillOpacity: 1,
    interactive: false,
    smoothFactor: 0,
  });
}
