import "./site.js";
import { followRide } from "./rides/live.js";
import { Stage, stageDataIn } from "./rides/stage.js";
import { one } from "./shared/dom.js";
import { offerSharing } from "./sharing/share-dialog.js";

const root = one("[data-ride-root]", HTMLElement);
const stage = new Stage(root, stageDataIn(root), { usesAddress: true });
offerSharing(stage);
await stage.load();
followRide(stage);
