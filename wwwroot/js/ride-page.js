import "./site.js";
import { offerGallery } from "./photos/gallery.js";
import { photoMarkers } from "./photos/map-photos.js";
import { followRide } from "./rides/live.js";
import { offerPaces } from "./rides/plan-time.js";
import { offerPrinting } from "./rides/print.js";
import { Stage, stageDataIn } from "./rides/stage.js";
import { one } from "./shared/dom.js";
import { offerSharing } from "./sharing/share-dialog.js";

const root = one("[data-ride-root]", HTMLElement);
const stage = new Stage(root, stageDataIn(root), { usesAddress: true, moreMarkers: photoMarkers });
offerSharing(() => stage.refresh());
offerGallery();
offerPaces(root);
await stage.load();
offerPrinting(stage);
followRide(stage);
