import { all, fetchPage, on, one, setQuery } from "../dom.js";
import { showLocalTimes, zoneOf } from "../times.js";
import { toast } from "../toast.js";
import { Charts } from "./charts.js";
import { readoutOf } from "./readout.js";
import { RouteMap } from "./route-map.js";
import { Samples } from "./samples.js";
import { queryOf, stretchOf } from "./stretch-query.js";

/** Ties the map and the charts together with one cursor and one selection. Fires "loaded", "failed" and "selected". */
export class Stage extends EventTarget {
  root = one("[data-stage]", HTMLElement);
  ride = rideData();
  selection = stretchOf(location.search);
  /** @type {Samples | undefined} */
  samples;
  /** @type {RouteMap | undefined} */
  map;
  /** @type {Charts | undefined} */
  #charts;
  /** @type {ReturnType<typeof readoutOf>} */
  #readout = () => [];

  constructor() {
    super();
    on("click", "tr:has([data-stretch]), [data-stretch]", (element, event) => {
      event.preventDefault();
      const link = element instanceof HTMLAnchorElement ? element : one("[data-stretch]", HTMLAnchorElement, element);
      this.select(stretchOf(link.search));
      this.#scrollTo();
    });
    on("click", "[data-clear-selection]", (_, event) => {
      event.preventDefault();
      this.select(null);
    });
    on("click", "[data-waypoint]", (link, event) => {
      event.preventDefault();
      this.map?.openWaypoint(Number(link.dataset.waypoint));
      this.#scrollTo();
    });
    on("change", "[data-color-by]", (menu) => setQuery({ colorBy: /** @type {HTMLSelectElement} */ (menu).value || null }));
    on("click", "[data-axis]", async (link, event) => {
      event.preventDefault();
      setQuery({ axis: link.dataset.axis ?? null });
      await this.refresh().catch(() => location.reload());
      one(`[data-axis=${link.dataset.axis}]`, HTMLElement).focus();
    });
  }

  /** Brings to life what the server has put on the page. */
  async load() {
    this.ride = rideData();
    const mapText = one("[data-ride]", HTMLElement).dataset.map;
    if (mapText) {
      const data = JSON.parse(mapText);
      this.map ??= new RouteMap(this.root, data, this.ride, (place) => this.point(place));
      this.map.show(data, this.ride);
    }

    const samples = await Samples.load(this.ride.samplesUrl).catch(() => undefined);
    if (!samples) {
      this.dispatchEvent(new Event("failed"));
      return toast("The ride's details could not be loaded. Reload the page to try again.");
    }
    const start = samples
      .lines(0, samples.count - 1)
      .at(0)
      ?.at(0);
    this.#readout = readoutOf(this.ride, samples, start && this.ride.startTime ? await zoneOf(...start) : undefined);
    this.samples = samples;
    this.map?.useSamples(samples);

    const { axis = "distance", axisEnd = 0 } = this.ride;
    this.#charts = new Charts(one("[data-region=charts]", HTMLElement), {
      point: (share) => this.point(share === null ? null : samples.placeOf(axis, share * axisEnd)),
      select: (from, to) => this.select({ axis, from: Math.floor(from * axisEnd), to: Math.ceil(to * axisEnd) }),
      clear: () => this.select(null),
    });
    this.#showSelection();
    this.root.dataset.stage = "ready";
    this.dispatchEvent(new Event("loaded"));
  }

  /** Fetches the page again and puts its new state in place, leaving the map where it is. */
  async refresh() {
    const page = await fetchPage(location.href);
    if (Boolean(page.querySelector("#map")) !== Boolean(this.map)) return location.reload();
    const overlaid = document.querySelector("[data-overlay]:checked");
    this.root.dataset.stage = "";
    for (const region of all("[data-region]")) region.replaceWith(one(`[data-region=${region.dataset.region}]`, HTMLElement, page));
    document.title = page.title;
    await Promise.all([this.load(), showLocalTimes()]);
    if (overlaid) all("[data-overlay]").at(0)?.click();
  }

  /** @param {number | null} place */
  point(place) {
    const { samples, ride } = this;
    if (!samples) return;
    const share = place === null || !ride.axis || !ride.axisEnd ? null : samples.along(ride.axis, place) / ride.axisEnd;
    this.map?.showCursor(place === null ? null : samples.position(place));
    this.#charts?.showCursor(share, place === null ? [] : this.#readout(place));
  }

  /** @param {Stretch | null} stretch */
  async select(stretch) {
    this.selection = stretch;
    // The owner's distances include what is hidden, so in a link they would miss the stretch and tell the hidden length.
    setQuery(queryOf(this.ride.hidden.lines.length ? null : stretch));
    this.#showSelection();
    this.dispatchEvent(new Event("selected"));

    const url = new URL(this.ride.stretchUrl, location.href);
    for (const [key, value] of Object.entries(queryOf(stretch))) if (value !== null) url.searchParams.set(key, value);
    const figures = stretch && (await fetchPage(url).catch(() => toast("The figures of this stretch could not be loaded.")));
    if (this.selection === stretch) one("[data-selection]", HTMLElement).replaceChildren(...(figures?.body.children ?? []));
  }

  #showSelection() {
    const { samples, selection, ride } = this;
    if (!samples) return;
    const [from, to] = selection ? [selection.from, selection.to].map((value) => samples.placeOf(selection.axis, value)) : [0, 0];
    /** @param {number} place */
    const shareOf = (place) => samples.along(ride.axis ?? "distance", place) / (ride.axisEnd ?? 1);
    this.#charts?.showSelection(from < to ? [shareOf(from), shareOf(to)] : null);
    this.map?.showSelection(from < to ? samples.lines(from, to) : null);
    for (const link of all("a[data-stretch]")) {
      const own = stretchOf(/** @type {HTMLAnchorElement} */ (link).search);
      link.ariaCurrent = selection && JSON.stringify(own) === JSON.stringify(selection) ? "true" : null;
    }
  }

  #scrollTo() {
    if (this.root.getBoundingClientRect().top < 0) this.root.scrollIntoView();
  }
}

/** @returns {RideData} */
function rideData() {
  return JSON.parse(one("[data-ride]", HTMLElement).dataset.ride ?? "");
}
