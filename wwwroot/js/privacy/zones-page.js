import { editable, typedNumber } from "../shared/language.js";
import "../site.js";
import { createMap } from "../shared/base-map.js";
import { one } from "../shared/dom.js";
import { hiddenArea, ROUTE_COLOR } from "../shared/map-lines.js";

const element = one("#map", HTMLElement);
/** @type {{ near?: { latitude: number, longitude: number }, metric: boolean, zones: (Circle & { cut: Circle })[] }} */
const { near, metric, zones } = JSON.parse(element.dataset.zones ?? "");
const map = near ? createMap(element, [near.latitude, near.longitude], 14, metric) : createMap(element, [30, 0], 1, metric);

for (const { center, radiusMeters, cut } of zones) {
  hiddenArea(cut.center, cut.radiusMeters).addTo(map);
  L.circle(center, { className: "zone", radius: radiusMeters, color: "#46566b", weight: 2, interactive: false }).addTo(map);
}
const newest = zones.at(-1)?.cut;
if (newest) map.fitBounds(L.latLng(newest.center).toBounds(newest.radiusMeters * 2.5), { animate: false });

const form = one("[data-new-zone]", HTMLFormElement);
const [latitude, longitude] = ["latitude", "longitude"].map((name) => one(`[name=${name}]`, HTMLInputElement, form));
const draft = L.circle([0, 0], { className: "zone-draft", radius: 0, color: ROUTE_COLOR, weight: 2, interactive: false });

function showDraft() {
  const [lat, lng] = [latitude, longitude].map((field) => typedNumber(field.value));
  if (!(Math.abs(lat) <= 90 && Math.abs(lng) <= 180)) return draft.remove();
  draft.setLatLng([lat, lng]).setRadius(Number(one("select", HTMLSelectElement, form).value));
  return draft.addTo(map);
}

map.on("click", ({ latlng }) => {
  [latitude.value, longitude.value] = [latlng.lat, latlng.wrap().lng].map((degrees) => editable(degrees.toFixed(5)));
  showDraft();
});
form.addEventListener("change", () => {
  if (map.hasLayer(showDraft())) map.fitBounds(draft.getBounds().pad(0.3));
});
