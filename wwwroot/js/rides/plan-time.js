import { all, on, setQuery } from "../shared/dom.js";

/**
 * Shows a plan's time for the pace that is chosen. The server has put the time on each option.
 * @param {HTMLElement} root
 */
export function offerPaces(root) {
  /** @param {HTMLElement} element */
  const show = (element) => {
    const menu = /** @type {HTMLSelectElement} */ (element);
    for (const figure of all("[data-estimate], [data-has-estimate=True] .figures > :nth-child(2) dd", root)) {
      figure.textContent = menu.selectedOptions[0].dataset.time ?? "";
    }
    setQuery({ pace: menu.value });
  };
  on("change", "[data-pace]", show, root);
}
