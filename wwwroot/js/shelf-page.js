import { offerSelection } from "./shelf/bulk.js";
import { offerFilters, offerMore } from "./shelf/filters.js";

if (document.querySelector("[data-filters]")) {
  offerFilters();
  offerMore();
  offerSelection();
}
