import "../site.js";
import { fetchPage, one } from "../shared/dom.js";

const POLL_MILLISECONDS = 700;

async function follow() {
  // A failed request is tried again: the server may be restarting, and the import will go on when it is back.
  const page = await fetchPage(location.href).catch(() => null);
  if (page) {
    one("[data-import]", HTMLElement).replaceWith(one("[data-import]", HTMLElement, page));
    document.title = page.title;
  }
  if (document.querySelector("[data-import=running]")) setTimeout(follow, POLL_MILLISECONDS);
}

setTimeout(follow, POLL_MILLISECONDS / 2);
