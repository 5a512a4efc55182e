import { on, one } from "./dom.js";
import { tr } from "./language.js";

const TOUCH = matchMedia("(pointer: coarse)").matches;

/** @type {L.FitBoundsOptions} Room round a route for its markers, clear of the zoom buttons and of the tools along the top. */
export const ROUTE_PADDING = { paddingTopLeft: [56, 60], paddingBottomRight: [36, 36] };

/**
 * A Leaflet map with the instance's base maps and a scale bar, which never traps the page's scrolling: the wheel zooms only
 * once the map has been clicked, and on a touch screen it takes two fingers to move it.
 * @param {HTMLElement} element
 * @param {L.LatLngExpression} center
 * @param {number} zoom
 * @param {boolean} metric
 */
export function createMap(element, center, zoom, metric) {
  element.querySelector("[data-map-placeholder]")?.remove();
  const map = L.map(element, { center, zoom, zoomSnap: 0.25, maxZoom: 20, scrollWheelZoom: false, dragging: !TOUCH, zoomControl: false });
  L.control.zoom({ zoomInTitle: tr("Zoom in"), zoomOutTitle: tr("Zoom out") }).addTo(map);
  map.on("popupopen", ({ popup }) =>
    popup.getElement()?.querySelector(".leaflet-popup-close-button")?.setAttribute("aria-label", tr("Close")),
  );
  map.attributionControl.setPrefix(false);
  L.control.scale({ metric, imperial: !metric }).addTo(map);
  map.on("focus click", () => map.scrollWheelZoom.enable());
  map.on("blur mouseout", () => map.scrollWheelZoom.enabled() && !element.closest(".full-screen") && map.scrollWheelZoom.disable());
  new ResizeObserver(() => map.invalidateSize({ animate: false })).observe(element);

  /** @type {BaseMap[]} */
  const baseMaps = JSON.parse(element.dataset.baseMaps ?? "[]");
  const frame = element.parentElement ?? element;
  const note = one("[data-tile-note]", HTMLElement, frame);
  /** @type {L.TileLayer | undefined} */
  let tiles;
  /** @param {BaseMap | undefined} baseMap */
  const show = (baseMap) => {
    tiles?.remove();
    element.classList.toggle("no-tiles", !baseMap);
    if (!baseMap) return;
    let anyLoaded = false;
    tiles = L.tileLayer(baseMap.tileUrl, { attribution: inNewTab(baseMap.attribution), maxNativeZoom: baseMap.maxZoom, maxZoom: 20 })
      .on("tileload tileerror", (event) => {
        anyLoaded ||= event.type === "tileload";
        note.hidden = anyLoaded;
        element.classList.toggle("no-tiles", !anyLoaded);
      })
      .addTo(map);
  };
  on("change", "[name=base-map]", (radio) => show(baseMaps[Number(radio.getAttribute("value"))]), frame);

  // The caller fits the map to its real size first, so that no tile is fetched for a view that is never seen.
  queueMicrotask(() => show(baseMaps[Number(frame.querySelector("[name=base-map]:checked")?.getAttribute("value") ?? 0)]));
  return map;
}

/**
 * Makes the links in a credit open in a new tab. In an embed they would replace the map, and most sites refuse to be framed.
 * @param {string} html
 */
function inNewTab(html) {
  const { body } = new DOMParser().parseFromString(html, "text/html");
  for (const link of body.querySelectorAll("a")) Object.assign(link, { target: "_blank", rel: "noopener" });
  return body.innerHTML;
}

/**
 * Lets a button spread an element over the screen. It uses the browser's full screen where there is one; iPhones have none.
 * @param {HTMLElement} button
 * @param {HTMLElement} element
 * @param {L.Map} map
 * @param {() => void} changed
 */
export function offerFullScreen(button, element, map, changed) {
  /** @param {boolean} full */
  const spread = (full) => {
    element.classList.toggle("full-screen", full);
    button.ariaPressed = String(full);
    map.scrollWheelZoom[full ? "enable" : "disable"]();
    map.dragging[full || !TOUCH ? "enable" : "disable"]();
    map.invalidateSize({ animate: false });
    changed();
  };
  button.addEventListener("click", () => {
    const full = !element.classList.contains("full-screen");
    spread(full);
    if (full && document.fullscreenEnabled) element.requestFullscreen().catch(() => undefined);
    if (!full && document.fullscreenElement) document.exitFullscreen();
  });
  document.addEventListener("fullscreenchange", () => spread(document.fullscreenElement === element));
  addEventListener("keydown", (event) => event.key === "Escape" && element.classList.contains("full-screen") && spread(false));
}
