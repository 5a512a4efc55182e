import { copy } from "./clipboard.js";
import { on } from "./dom.js";
import { Stage } from "./ride/stage.js";
import { toast } from "./toast.js";

new Stage().load();

on("click", "[data-share]", async (link, event) => {
  event.preventDefault();
  const url = /** @type {HTMLAnchorElement} */ (link).href;
  toast((await copy(url)) ? "Link copied. Anyone who has it can see this ride." : `Copy this link: ${url}`);
});
