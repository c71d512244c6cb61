/** @import {Dashboard, Dive} from "../protocol.js" */

import { byId, setText } from "./dom.js";

/**
 * Shows where the run stands: the dive and its rule, the place, the next goal, and any disaster.
 *
 * @param {Dive} dive
 * @param {Dashboard | undefined} dashboard
 */
export function showDive({ number, mutator, disaster }, dashboard) {
  byId("dive", HTMLElement).hidden = number === 0 && !mutator;
  write("dive-number", `Dive ${Math.max(1, number)}`);
  write("dive-place", dashboard?.diver.place ?? "");
  write("dive-rule", mutator ? mutator.name : "Calm water");
  write("dive-description", mutator?.placeholder ? "Its mod is away." : (mutator?.description ?? ""));

  const goal = dashboard?.diver.goal ?? "";
  byId("goal", HTMLElement).hidden = goal === "";
  write("goal", goal);

  const banner = byId("disaster", HTMLElement);
  banner.hidden = !disaster;
  banner.dataset.started = `${disaster?.started}`;
  write("disaster-title", disaster?.title ?? "");
  write("disaster-text", disaster?.text ?? "");
}

/**
 * @param {string} id
 * @param {string} text
 */
function write(id, text) {
  setText(byId(id, HTMLElement), text);
}
