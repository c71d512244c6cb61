/** @import {Dive} from "../protocol.js" */
import { byId, setText } from "./dom.js";

/** @param {Dive} dive */
export function showDive({ number, mutator }) {
  byId("dive", HTMLElement).hidden = number === 0 && !mutator;
  setText(byId("dive-number", HTMLElement), `Dive ${Math.max(1, number)}`);
  setText(byId("dive-rule", HTMLElement), mutator ? mutator.name : "Calm water");
  setText(byId("dive-description", HTMLElement), mutator?.placeholder ? "Its mod is away." : (mutator?.description ?? ""));
}
