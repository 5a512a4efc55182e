import "../site.js";
import { fetchPage, one } from "../shared/dom.js";

// While rides are being looked through, each answer takes the server a few seconds, so this asks at that pace.
while (document.querySelector("[data-pending]")) {
  const page = await fetchPage(location.href).catch(() => null);
  if (!page) break;
  one("[data-progress]", HTMLElement).replaceWith(one("[data-progress]", HTMLElement, page));
}
