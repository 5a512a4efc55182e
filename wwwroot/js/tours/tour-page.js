import "../site.js";
import { offerGallery } from "../photos/gallery.js";
import { offerSharing } from "../sharing/share-dialog.js";
import { showTour } from "./tour-map.js";

offerSharing();
offerGallery();
showTour();
