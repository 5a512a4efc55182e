import "../site.js";
import { stageDataIn } from "../rides/stage.js";
import { one } from "../shared/dom.js";
import { Editor } from "./editor.js";

const root = one("[data-ride-root]", HTMLElement);
const editor = new Editor(root, stageDataIn(root));
editor.needSamples();
editor.load();
