import { showTour } from "./tour-map.js";

showTour();
