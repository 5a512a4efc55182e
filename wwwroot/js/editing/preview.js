import { all, make, one } from "../shared/dom.js";
import { tr } from "../shared/language.js";
import { decodePolyline } from "../shared/polyline.js";
import { showLocalTimes } from "../shared/times.js";

/** Long enough to type the next digit, short enough to feel live. */
const DELAY_MILLISECONDS = 150;

const SECOND_PART_COLOR = "#1c64e0";

/** Shows what an edit would give: its figures in the panel, and its route on the map over a trace of the present one. */
export class Preview {
  #timer = 0;
  /** @type {AbortController | undefined} */
  #asking;
  /** @type {L.Polyline | undefined} */
  #trace;

  /** @param {import("../rides/stage.js").Stage} stage */
  constructor(stage) {
    this.stage = stage;
  }

  /**
   * @param {string} url
   * @param {URLSearchParams} request
   */
  ask(url, request) {
    this.#cancel();
    this.#asking = new AbortController();
    const { signal } = this.#asking;
    this.#timer = setTimeout(async () => {
      try {
        const response = await fetch(url, { method: "POST", body: request, signal, headers: { Accept: "application/json" } });
        if (!response.ok) return this.refuse((await response.json()).detail);
        this.#show([...new DOMParser().parseFromString(await response.text(), "text/html").body.children]);
      } catch {
        if (!signal.aborted) this.refuse(tr("The preview could not be loaded. Check your connection."));
      }
    }, DELAY_MILLISECONDS);
  }

  /** @param {string} reason */
  refuse(reason) {
    this.#cancel();
    this.#show([make("p", "problem", reason)]);
  }

  clear() {
    this.#cancel();
    this.#show([]);
  }

  #cancel() {
    clearTimeout(this.#timer);
    this.#asking?.abort();
  }

  /** @param {Element[]} content */
  #show(content) {
    one("[data-preview]", HTMLElement).replaceChildren(...content);
    showLocalTimes();
    this.#draw(all("[data-part]").map((part) => JSON.parse(part.dataset.part ?? "")));
  }

  /** @param {MapData[]} parts */
  #draw(parts) {
    const { map, card, ride, data } = this.stage;
    if (!map || !data.map || (!this.#trace && !parts.length)) return;
    const present = data.map;
    this.#trace?.remove();
    this.#trace = undefined;
    card.classList.toggle("previewing", parts.length > 0);
    if (!parts.length) return map.show(present, ride);

    const [first, second] = parts;
    const secondLines = second?.lines.map((line) => ({ ...line, style: { color: SECOND_PART_COLOR } })) ?? [];
    map.show(
      {
        view: (!second && first.view) || present.view,
        lines: [...first.lines, ...secondLines],
        waypoints: parts.flatMap((part) => part.waypoints),
        scales: [],
        marks: first.marks,
        towns: present.towns,
      },
      { ...ride, hidden: { ...ride.hidden, lines: [] } },
    );
    const before = present.lines
      .filter((line) => line.measured)
      .flatMap((line) => line.segments.map((text) => decodePolyline(text).map(map.near)));
    this.#trace = L.polyline(before, { className: "editor-trace", interactive: false }).addTo(map.map).bringToBack();
  }
}
