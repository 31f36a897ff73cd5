// The page's second script: the glue of the wasm, and what only the running app needs.
import init from "build:glue";
import { keepInView } from "./in-view.js";
import { replay } from "./replay.js";
import { singleFile } from "./single.js";

keepInView();
telegrapher.replay = replay;
telegrapher.singleFile = singleFile();
telegrapher.start = (core) => init({ module_or_path: core });
