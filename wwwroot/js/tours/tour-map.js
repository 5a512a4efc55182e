import { photoMarkers } from "../photos/map-photos.js";
import { Charts } from "../rides/charts.js";
import { drawLinesMap, FIT, numberMarker } from "../rides/lines-map.js";
import { MarkerRoom } from "../rides/marker-room.js";
import { one } from "../shared/dom.js";
import { number } from "../shared/language.js";
import { endMarkers } from "../shared/map-lines.js";

/** @typedef {TourDay & { segments: L.LatLng[][] }} DrawnDay */

/** Draws a tour's days on its map, and ties the elevation chart to it. */
export function showTour() {
  const stage = one("[data-stage]", HTMLElement);
  if (stage.dataset.tour) draw(stage, JSON.parse(stage.dataset.tour));
  stage.dataset.stage = "ready";
}

/**
 * @param {HTMLElement} stage
 * @param {TourData} tour
 */
function draw(stage, tour) {
  const { map, near, drawn } = drawLinesMap(stage, tour, tour.days, () => 4);
  const mapped = drawn.filter((day) => day.segments.length);
  for (const day of mapped) day.stroke.on("click", () => showDay(day.number));

  const markers = L.layerGroup().addTo(map);
  const middles = mapped.map((day) => positionAt(day, 0.5));
  const decorate = () => {
    const room = new MarkerRoom(map);
    const ends = endMarkers(map, positionAt(mapped[0], 0), positionAt(mapped[mapped.length - 1], 1));
    const numbers = mapped.map((day, i) => numberMarker(day, middles[i]).on("click", () => showDay(day.number)));
    markers.clearLayers();
    const layers = [...[...ends, ...numbers].filter((marker) => room.place(marker)), ...photoMarkers(map, near, room)];
    for (const layer of layers) markers.addLayer(layer);
  };
  map.on("moveend", decorate);
  decorate();
  followChart(stage, map, drawn, tour.units);
}

/** @param {number} number */
function showDay(number) {
  document.getElementById(`day-${number}`)?.scrollIntoView();
}

/**
 * The position at a share of the length of a day that has a line.
 * @param {DrawnDay} day
 * @param {number} share
 */
function positionAt({ segments }, share) {
  const steps = segments.flatMap((line) => line.map((to, i) => ({ from: line[i - 1] ?? to, to })));
  let left = share * steps.reduce((sum, { from, to }) => sum + from.distanceTo(to), 0);
  for (const { from, to } of steps) {
    const meters = from.distanceTo(to);
    const part = meters && left / meters;
    if (left <= meters) return L.latLng(from.lat + (to.lat - from.lat) * part, from.lng + (to.lng - from.lng) * part);
    left -= meters;
  }
  return steps[steps.length - 1].to;
}

/**
 * Shows the chart's cursor on the map, and zooms the map to a stretch that is dragged over.
 * @param {HTMLElement} stage
 * @param {L.Map} map
 * @param {DrawnDay[]} days
 * @param {RideData["units"]} units
 */
function followChart(stage, map, days, units) {
  const root = stage.querySelector("[data-charts]");
  if (!(root instanceof HTMLElement)) return;
  const total = days.reduce((sum, day) => sum + day.meters, 0);
  const cursor = L.marker([0, 0], {
    icon: L.divIcon({ className: "map-cursor", iconSize: [16, 16] }),
    interactive: false,
    keyboard: false,
  });

  /** @param {number} share */
  const locate = (share) => {
    let [meters, i] = [share * total, 0];
    for (; i < days.length - 1 && meters > days[i].meters; i++) meters -= days[i].meters;
    return { day: days[i], at: days[i].segments.length ? positionAt(days[i], meters / days[i].meters || 0) : null };
  };
  const charts = new Charts(root, {
    point: (share) => {
      const { day, at } = locate(share ?? 0);
      const distance = `${number(((share ?? 0) * total) / units.distanceMeters, 1)} ${units.distanceUnit}`;
      charts.showCursor(share, [
        { column: "day", text: `${day.number}. ${day.name}` },
        { column: "distance", text: distance },
      ]);
      if (at && share !== null) cursor.setLatLng(at).addTo(map);
      else cursor.remove();
    },
    select: (from, to) => {
      const positions = Array.from({ length: 21 }, (_, i) => locate(from + ((to - from) * i) / 20).at ?? []).flat();
      if (positions.length) map.fitBounds(L.latLngBounds(positions), FIT);
    },
    clear: () => one("[data-fit]", HTMLElement, stage).click(),
  });
}
