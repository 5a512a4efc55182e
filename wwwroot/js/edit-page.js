import { Editor } from "./edit/editor.js";

new Editor().load();
