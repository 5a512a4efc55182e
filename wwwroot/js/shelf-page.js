import { offerSelection } from "./shelf/bulk.js";
import { offerFilters, offerMore } from "./shelf/filters.js";
import { ShelfMap } from "./shelf/map.js";

if (document.querySelector("[data-filters]")) {
  offerFilters();
  offerMore();
  offerSelection();
}
if (document.querySelector("#map")) new ShelfMap().load();
