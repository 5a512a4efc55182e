import { make } from "../shared/dom.js";

/** The least room between two markers on a straight road. */
const SPACING_PIXELS = 130;

/**
 * Numbered markers at round distances, as many as the zoom has room for.
 * @param {L.Map} map
 * @param {MapData["marks"]} marks
 * @param {number} unitMeters
 * @param {(position: [number, number]) => L.LatLng} near
 */
export function distanceMarkers(map, { every, positions }, unitMeters, near) {
  const room = map.distance(map.containerPointToLatLng([0, 0]), map.containerPointToLatLng([SPACING_PIXELS, 0]));
  const step = [1, 2, 5, 10, 20, 50, 100, 200, 500, 1000].find((marks) => marks * every * unitMeters >= room) ?? 5000;
  const view = map.getBounds();
  return positions.flatMap((position, i) => {
    if ((i + 1) % step || !position || !view.contains(near(position))) return [];
    const icon = L.divIcon({ className: "distance-marker", html: make("span", "", String((i + 1) * every)), iconSize: [0, 0] });
    return [L.marker(near(position), { icon, keyboard: false, interactive: false, zIndexOffset: -1000 })];
  });
}
