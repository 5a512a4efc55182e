import { stageDataIn } from "../rides/stage.js";
import { one } from "../shared/dom.js";
import { Editor } from "./editor.js";

const root = one("[data-ride-root]", HTMLElement);
new Editor(root, stageDataIn(root)).load();
