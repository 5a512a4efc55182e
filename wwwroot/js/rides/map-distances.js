import { make } from "../shared/dom.js";

/** The least room between two markers on a straight road. */
const SPACING_PIXELS = 130;

/** The size of a marker as the stylesheet draws it: its height, its border and padding, and each digit. */
const HEIGHT_PIXELS = 18;
const FRAME_PIXELS = 11;
const DIGIT_PIXELS = 8;

/**
 * Numbered markers at round distances, as many as the zoom has room for. One that would cover another marker is left out.
 * @param {L.Map} map
 * @param {MapData["marks"]} marks
 * @param {number} unitMeters
 * @param {(position: [number, number]) => L.LatLng} near
 * @param {import("./marker-room.js").MarkerRoom} room
 */
export function distanceMarkers(map, { every, positions }, unitMeters, near, room) {
  const spacingMeters = map.distance(map.containerPointToLatLng([0, 0]), map.containerPointToLatLng([SPACING_PIXELS, 0]));
  const step = [1, 2, 5, 10, 20, 50, 100, 200, 500, 1000].find((marks) => marks * every * unitMeters >= spacingMeters) ?? 5000;
  const view = map.getBounds();
  return positions.flatMap((position, i) => {
    if ((i + 1) % step || !position || !view.contains(near(position))) return [];
    const label = String((i + 1) * every);
    if (!room.claim(near(position), L.point(FRAME_PIXELS + label.length * DIGIT_PIXELS, HEIGHT_PIXELS))) return [];
    const icon = L.divIcon({ className: "distance-marker", html: make("span", "", label), iconSize: [0, 0] });
    return [L.marker(near(position), { icon, keyboard: false, interactive: false, zIndexOffset: -1000 })];
  });
}
