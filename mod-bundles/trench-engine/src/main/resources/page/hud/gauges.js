/** @import {Chart, Dashboard} from "../protocol.js" */
import { css } from "../colour.js";
import { byId, element, setText, showList } from "./dom.js";

/**
 * @param {Dashboard} dashboard
 * @param {Chart} chart
 */
export function showGauges(dashboard, chart) {
  const { stats, power } = dashboard;
  const name = chart.vehicles.find((kind) => kind.id === dashboard.kind)?.name ?? dashboard.kind;
  write("vehicle", dashboard.placeholder ? `${name} (no mod)` : name);
  for (const label of document.querySelectorAll("[data-word]")) {
    if (label instanceof HTMLElement) {
      setText(label, chart.hud[label.dataset.word ?? ""] ?? label.textContent ?? "");
    }
  }
  write("depth", dashboard.depth.toFixed(0));
  write("power", `${power.output.toFixed(1)}/s`);
  write("source", power.mod || "none");
  write("speed", `${Number(stats["underway:speed"]).toFixed(1)} m/s`);
  const rating = stats["trench:rating"];
  write("rating", `${rating.toFixed(0)} m`);
  write("points", `${dashboard.diver.points}`);
  document.body.classList.toggle("crushed", dashboard.depth > rating);
  showBar("energy", dashboard.energy, stats["underway:max-energy"]);
  showBar("hull", dashboard.hull, stats["underway:max-health"]);

  const cargo = Object.entries(dashboard.cargo).map(([id, count]) => {
    const ore = chart.ores.find((kind) => kind.id === id);
    return { text: `${ore?.name ?? id} ${count}`, colour: ore?.colour ?? 0x5d7480 };
  });
  showList(byId("cargo", HTMLElement), cargo, ({ text, colour }) => {
    const item = element("li", "", text);
    item.style.setProperty("--colour", css(colour));
    return item;
  });
}

/**
 * @param {string} id
 * @param {number} amount
 * @param {number} capacity
 */
function showBar(id, amount, capacity) {
  byId(id, HTMLProgressElement).value = amount / capacity || 0;
  write(`${id}-text`, `${Math.floor(amount)} / ${Math.floor(capacity)}`);
}

/**
 * @param {string} id
 * @param {string} text
 */
function write(id, text) {
  setText(byId(id, HTMLElement), text);
}
