import { all, make } from "../shared/dom.js";
import { tr } from "../shared/language.js";

/** A press that moves less than this many pixels is a click, not a selection. */
const DRAG_PIXELS = 6;

/** A finger drags the cursor; one held still for this long starts a selection. */
const HOLD_MILLISECONDS = 500;

/** @type {Record<string, number>} How far each key moves the cursor, as a share of the axis. */
const KEY_STEPS = {
  ArrowRight: 0.005,
  ArrowUp: 0.005,
  ArrowLeft: -0.005,
  ArrowDown: -0.005,
  PageUp: 0.1,
  PageDown: -0.1,
  Home: -1,
  End: 1,
};

/**
 * @typedef {object} ChartEvents Shares are of the axis, from 0 to 1.
 * @property {(share: number | null) => void} point
 * @property {(from: number, to: number) => void} select
 * @property {() => void} clear
 */

/** The cursor and the selection on the server's charts. */
export class Charts {
  /**
   * @param {HTMLElement} root
   * @param {ChartEvents} events
   */
  constructor(root, events) {
    this.root = root;
    this.events = events;
    this.plots = all("[data-plot]", root);
    this.active = this.plots.at(0);
    this.readout = make("div", "readout");
    this.share = 0;
    /** @type {[number, number] | null} */
    this.band = null;

    for (const plot of this.plots) {
      plot.append(make("div", "band"), make("div", "cursor"));
      Object.assign(plot, { role: "slider", tabIndex: 0, ariaValueMin: "0", ariaValueMax: "100", ariaValueNow: "0" });
      plot.ariaLabel = tr("{chart}: place along the ride. Hold Shift to select.", { chart: plot.dataset.plot ?? "" });
      this.#followPointer(plot);
      this.#followKeys(plot);
    }
    root
      .querySelector("[data-overlay]")
      ?.addEventListener("change", (event) => this.#overlay(/** @type {HTMLInputElement} */ (event.target).checked));
  }

  /**
   * @param {number | null} share
   * @param {{ column: string, text: string }[]} values
   */
  showCursor(share, values) {
    this.root.classList.toggle("has-cursor", share !== null);
    if (share === null || !this.active) return;
    this.share = share;
    this.root.style.setProperty("--cursor", String(share));
    this.readout.replaceChildren(...values.map(({ column, text }) => make("span", `value-${column}`, text)));
    if (this.readout.parentElement !== this.active.parentElement) this.active.after(this.readout);
    this.active.ariaValueNow = (share * 100).toFixed(1);
    this.active.ariaValueText = values.map((value) => value.text).join(", ");
  }

  /** @param {[number, number] | null} band */
  showSelection(band) {
    this.band = band;
    this.#drawBand(band);
  }

  /** @param {[number, number] | null} band */
  #drawBand(band) {
    this.root.classList.toggle("has-band", band !== null);
    this.root.style.setProperty("--band-from", String(band ? Math.min(...band) : 0));
    this.root.style.setProperty("--band-to", String(band ? Math.max(...band) : 0));
  }

  /** @param {HTMLElement} plot */
  #followPointer(plot) {
    /** @type {{ x: number, share: number, selecting: boolean } | null} */
    let press = null;
    let hold = 0;
    /** @param {PointerEvent} event */
    const shareOf = (event) => {
      const { left, width } = plot.getBoundingClientRect();
      return Math.min(1, Math.max(0, (event.clientX - left) / width));
    };
    /** @param {PointerEvent} event */
    const move = (event) => {
      this.active = plot;
      this.events.point(shareOf(event));
      if (!press || Math.abs(event.clientX - press.x) < DRAG_PIXELS) return;
      clearTimeout(hold);
      if (press.selecting) this.#drawBand([press.share, shareOf(event)]);
    };
    const release = () => {
      press = null;
      clearTimeout(hold);
      this.#drawBand(this.band);
    };

    plot.addEventListener("pointerdown", (event) => {
      if (event.button !== 0) return;
      const started = { x: event.clientX, share: shareOf(event), selecting: event.pointerType === "mouse" };
      press = started;
      plot.setPointerCapture(event.pointerId);
      hold = setTimeout(() => {
        started.selecting = true;
        this.#drawBand([started.share, started.share]);
      }, HOLD_MILLISECONDS);
      move(event);
    });
    plot.addEventListener("pointermove", move);
    plot.addEventListener("pointerup", (event) => {
      const ended = press;
      release();
      if (ended?.selecting && Math.abs(event.clientX - ended.x) >= DRAG_PIXELS) this.#select(ended.share, shareOf(event));
    });
    plot.addEventListener("pointercancel", release);
    plot.addEventListener("contextmenu", (event) => press && event.preventDefault());
    plot.addEventListener("pointerleave", (event) => {
      if (event.pointerType !== "mouse") return;
      this.active = this.plots[0];
      this.events.point(null);
    });
  }

  /** @param {HTMLElement} plot */
  #followKeys(plot) {
    /** @type {number | null} */
    let anchor = null;
    let wanted = 0;
    plot.addEventListener("focus", () => {
      this.active = plot;
      wanted = this.share;
      if (plot.matches(":focus-visible")) this.events.point(wanted);
    });
    plot.addEventListener("pointerup", () => {
      wanted = this.share;
    });
    plot.addEventListener("blur", () => this.events.point(null));
    plot.addEventListener("keydown", (event) => {
      if (event.key === "Escape") this.events.clear();
      if (!(event.key in KEY_STEPS)) return;
      event.preventDefault();
      this.active = plot;
      anchor = event.shiftKey ? (anchor ?? wanted) : null;
      wanted = Math.min(1, Math.max(0, wanted + KEY_STEPS[event.key]));
      this.events.point(wanted);
      if (anchor !== null) this.#drawBand([anchor, wanted]);
    });
    plot.addEventListener("keyup", (event) => {
      if (event.key !== "Shift" || anchor === null) return;
      this.#select(anchor, wanted);
      anchor = null;
    });
  }

  /**
   * @param {number} one
   * @param {number} other
   */
  #select(one, other) {
    if (one !== other) this.events.select(Math.min(one, other), Math.max(one, other));
  }

  /**
   * Lays a copy of the heart-rate chart over the elevation.
   * @param {boolean} shown
   */
  #overlay(shown) {
    this.root.querySelector(".plot-overlay")?.remove();
    const copy = this.root.querySelector(".plot-heart-rate")?.cloneNode(true);
    if (!shown || !(copy instanceof SVGElement)) return;
    copy.setAttribute("class", "plot plot-overlay");
    for (const label of copy.querySelectorAll(".ticks-y text")) label.setAttribute("x", "100%");
    this.root.querySelector(".plot-elevation")?.after(copy);
  }
}
