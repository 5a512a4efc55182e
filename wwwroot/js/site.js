import { all, on } from "./dom.js";
import { showLocalTimes } from "./times.js";
import { toast } from "./toast.js";
import { offerUpload } from "./upload.js";

offerUpload();
showLocalTimes();
toast(document.querySelector("[data-toast]")?.textContent ?? "");

// Coming back from the switch keeps whatever has been selected since the page was loaded.
on("click", "[data-units]", (link) => {
  const here = new URL(location.href);
  here.searchParams.delete("units");
  /** @type {HTMLAnchorElement} */ (link).search = new URLSearchParams({ back: here.pathname + here.search }).toString();
});

// Browsers that do not know the command attributes yet.
if (!("command" in HTMLButtonElement.prototype)) {
  on("click", "button[commandfor]", (button) => {
    const dialog = /** @type {HTMLDialogElement} */ (document.getElementById(button.getAttribute("commandfor") ?? ""));
    if (button.getAttribute("command") === "close") dialog.close();
    else dialog.showModal();
  });
}

on("click", "html", (_, event) => {
  const target = /** @type {Element} */ (event.target);
  for (const menu of all("details.menu[open]")) {
    if (!menu.contains(target) || target.closest(".menu-list > a, .menu-list > button")) menu.removeAttribute("open");
  }
});

on("keydown", "details.menu[open]", (menu, event) => {
  if (event.key !== "Escape") return;
  menu.removeAttribute("open");
  menu.querySelector("summary")?.focus();
});
