import { followRide } from "./ride/live.js";
import { offerSharing } from "./ride/share-dialog.js";
import { Stage } from "./ride/stage.js";

const stage = new Stage();
offerSharing(stage);
await stage.load();
followRide(stage);
