import { Stage } from "../rides/stage.js";
import { all, on, one, setQuery } from "../shared/dom.js";
import { tr } from "../shared/language.js";
import { toast } from "../shared/toast.js";
import { fieldsOf, isFilled, read, requestOf, write } from "./fields.js";
import { Pin } from "./pin.js";
import { PointPicker } from "./point.js";
import { Preview } from "./preview.js";
import { offerStartTime } from "./start-time.js";

/** The ride's stage, on which a drag or a click fills in the form of the chosen tool. A form's data-picks says what it takes. */
export class Editor extends Stage {
  #preview = new Preview(this);
  #pin = new Pin(this);
  #points = new PointPicker(this.#pin, this.#preview);
  /** @type {number | null} Where the cursor is. */
  #place = null;
  #saving = false;

  /**
   * @param {HTMLElement} root
   * @param {StageData} data
   */
  constructor(root, data) {
    super(root, data, { usesAddress: true });
    on("click", "[data-choose-tool]", (link, event) => {
      event.preventDefault();
      setQuery({ tool: link.dataset.chooseTool ?? null });
      for (const other of all("[data-choose-tool]")) other.ariaCurrent = other === link ? "true" : null;
      for (const tool of all("[data-tool]")) tool.hidden = tool.dataset.tool !== link.dataset.chooseTool;
      this.#open();
    });
    on("click", "[data-plot]", () => this.#pick());
    on("keydown", "[data-plot], .map", (element, event) => event.key === "Enter" && event.target === element && this.#pick());
    on("input", "[data-tool] form", (form, event) => this.#typed(/** @type {HTMLFormElement} */ (form), event.target));
    on("submit", ".editor-panel form", (form, event) => {
      event.preventDefault();
      this.#save(requestOf(/** @type {HTMLFormElement} */ (form), event.submitter));
    });
    this.addEventListener("selected", () => this.#takeSelection());
  }

  get #form() {
    return one("[data-tool]:not([hidden]) form", HTMLFormElement);
  }

  get #url() {
    return one("[data-edit-url]", HTMLElement).dataset.editUrl;
  }

  async load() {
    const firstMap = !this.map;
    await super.load();
    if (firstMap) this.map?.map.on("click", () => this.#pick());
    const start = document.querySelector("form[data-picks=start]");
    if (start instanceof HTMLFormElement) await offerStartTime(start, this);
    this.#open();
  }

  /** @param {number | null} place */
  point(place) {
    this.#place = place;
    super.point(place);
  }

  /** @param {Stretch | null} stretch */
  select(stretch) {
    return super.select(this.#form.dataset.picks === "stretch" ? stretch : null);
  }

  #open() {
    this.#pin.remove();
    this.#preview.clear();
    this.select(this.selection);
    const index = this.#form.querySelector("[name=atIndex]");
    if (this.#form.dataset.picks !== "stretch") this.#typed(this.#form, index);
  }

  #takeSelection() {
    const { samples, selection, ride } = this;
    const form = this.#form;
    if (!samples || form.dataset.picks !== "stretch") return;

    // While a number is being typed, the selection follows the fields and not the other way round.
    if (!fieldsOf(form).some((field) => field === document.activeElement)) {
      for (const [i, field] of fieldsOf(form).entries()) {
        const along =
          selection && samples.along(ride.axis ?? "distance", samples.placeOf(selection.axis, i ? selection.to : selection.from));
        write(field, along === null || along <= 0 || along >= Math.floor(ride.axisEnd ?? 0) ? null : along);
      }
    }
    this.#showPreview(form);
  }

  /** Takes the place under the cursor. */
  #pick() {
    const { samples, ride } = this;
    const form = this.#form;
    if (!samples || this.#place === null) return;
    if (form.dataset.picks === "place") {
      write(fieldsOf(form)[0], samples.along(ride.axis ?? "distance", this.#place));
      this.#typed(form, null);
    } else if (form.dataset.picks === "point") {
      const [name, axis] = samples.at("elapsedSeconds", 0) === null ? ["atMeters", "distance"] : ["atSeconds", "time"];
      this.#points.load(form, `${this.#url}/point?${name}=${samples.along(/** @type {Axis} */ (axis), this.#place)}`);
    }
  }

  /**
   * @param {HTMLFormElement} form
   * @param {EventTarget | null} field
   */
  #typed(form, field) {
    const axis = this.ride.axis ?? "distance";
    const [first = null, second = null] = fieldsOf(form).map(read);
    switch (form.dataset.picks) {
      case "stretch": {
        const [from, to] = [first ?? 0, second ?? Math.ceil(this.ride.axisEnd ?? 0)];
        return this.select(isFilled(form) && from < to ? { axis, from, to } : null);
      }
      case "place":
        this.#pin.show(first, first === null || !this.samples ? null : this.samples.position(this.samples.placeOf(axis, first)));
        break;
      case "point":
        if (field instanceof HTMLInputElement && field.name === "atIndex") {
          return field.validity.valid && this.#points.load(form, `${this.#url}/point?atIndex=${field.valueAsNumber}`);
        }
        this.#points.follow(form);
    }
    this.#showPreview(form);
  }

  /** @param {HTMLFormElement} form */
  #showPreview(form) {
    if (isFilled(form))
      this.#preview.ask(`${this.#url}/preview?units=${this.ride.units.name}&lang=${document.documentElement.lang}`, requestOf(form));
    else this.#preview.clear();
  }

  /** @param {URLSearchParams} request */
  async #save(request) {
    if (this.#saving) return;
    this.#saving = true;
    try {
      const response = await fetch(this.#url ?? "", { method: "POST", body: request, headers: { Accept: "application/json" } });
      const answer = await response.json();
      if (!response.ok) return this.#preview.refuse(answer.detail);
      this.#preview.clear();
      await this.select(null);
      await this.refresh().catch(() => location.reload());
      toast(answer.message);

      // The panel has been replaced, and with it the button that had the focus.
      const undo = request.get("type") === "undo" ? all(".editor-history button") : [];
      [...undo, ...all("[data-choose-tool][aria-current]")][0].focus({ preventScroll: true });
    } catch {
      this.#preview.refuse(tr("The server could not be reached. Reload the page to see whether the edit was made."));
    } finally {
      this.#saving = false;
    }
  }
}
