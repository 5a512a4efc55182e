import "./site.js";
import { offerGallery } from "./photos/gallery.js";
import { photoMarkers } from "./photos/map-photos.js";
import { offerPlacing } from "./photos/placing.js";
import { Stage, stageDataIn } from "./rides/stage.js";
import { one } from "./shared/dom.js";

const root = one("[data-ride-root]", HTMLElement);
const stage = new Stage(root, stageDataIn(root), { moreMarkers: photoMarkers });
offerGallery();
await stage.load();
offerPlacing(stage);
