import "../site.js";
import { offerSelection } from "./bulk.js";
import { offerFilters, offerMore } from "./filters.js";
import { ListMap } from "./map.js";

if (document.querySelector("[data-filters]")) {
  offerFilters();
  offerMore();
  offerSelection();
}
if (document.querySelector("#map")) new ListMap().load();
