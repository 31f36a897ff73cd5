// The page's second script: the glue of the wasm, and what only the running app needs.
import init from "build:glue";
import { followKeyboard } from "./keyboard.js";
import { replay } from "./replay.js";

followKeyboard();
telegrapher.replay = replay;
telegrapher.start = (core) => init({ module_or_path: core });
