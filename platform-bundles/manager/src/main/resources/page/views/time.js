/** @import {Cost} from "../api.js" */
import { get } from "../api.js";
import { draw, find, make } from "../dom.js";

const COLOURS = ["#f2b441", "#7df0b2", "#7cc4ff", "#ff8a7a", "#e3a5ff", "#e3f3f6"];
const SPAN_MS = 60_000;
const PLOT = { left: 72, right: 880, top: 20, bottom: 220 };

/** @type {{time: number, millis: Map<string, number>}[]} */
let samples = [];

/**
 * The costliest mods have a line each, and keep its colour for as long as they are among those.
 *
 * @type {Map<string, string>}
 */
const colours = new Map();

export async function showTime() {
  const costs = await get("top");
  const now = performance.now();
  samples = samples.filter((sample) => sample.time > now - SPAN_MS);
  samples.push({ time: now, millis: new Map(costs.map((cost) => [cost.id, cost.millis])) });
  assignColours(costs.slice(0, COLOURS.length).map((cost) => cost.id));
  drawChart(now);
  draw(find("#costs", HTMLElement), costs, rows);
}

/** @param {string[]} mods */
function assignColours(mods) {
  [...colours.keys()].filter((mod) => !mods.includes(mod)).forEach((mod) => colours.delete(mod));
  const free = COLOURS.filter((colour) => ![...colours.values()].includes(colour));
  mods.filter((mod) => !colours.has(mod)).forEach((mod, index) => colours.set(mod, free[index]));
}

/** @param {number} now */
function drawChart(now) {
  const peak = Math.max(0.01, ...samples.flatMap((sample) => [...colours.keys()].map((mod) => sample.millis.get(mod) ?? 0)));
  const unit = 10 ** Math.floor(Math.log10(peak));
  const top = unit * ([2, 4, 8].find((times) => times * unit >= peak) ?? 10);
  /** @param {number} time */
  const x = (time) => PLOT.right - ((now - time) / SPAN_MS) * (PLOT.right - PLOT.left);
  /** @param {number} millis */
  const y = (millis) => PLOT.bottom - (millis / top) * (PLOT.bottom - PLOT.top);
  const grid = [0, 1, 2, 3, 4].map((quarter) => Number(((top * quarter) / 4).toPrecision(3)));
  find("#chart", SVGElement).replaceChildren(
    ...grid.flatMap((millis) => [
      shape("line", { x1: PLOT.left, x2: PLOT.right, y1: y(millis), y2: y(millis) }),
      shape("text", { x: PLOT.left - 8, y: y(millis) + 4, "text-anchor": "end" }, `${millis} ms`),
    ]),
    ...[60, 45, 30, 15, 0].map((ago) =>
      shape("text", { x: x(now - ago * 1000), y: PLOT.bottom + 19, "text-anchor": "middle" }, ago ? `−${ago} s` : "now"),
    ),
    ...[...colours].toReversed().map(([mod, stroke]) => {
      const points = samples.map((sample) => `${x(sample.time)},${y(sample.millis.get(mod) ?? 0)}`).join(" ");
      return shape("polyline", { points, stroke, "data-mod": mod });
    }),
  );
}

/**
 * @param {string} tag
 * @param {Record<string, string | number>} attributes
 */
function shape(tag, attributes, text = "") {
  const made = document.createElementNS("http://www.w3.org/2000/svg", tag);
  Object.entries(attributes).forEach(([name, value]) => made.setAttribute(name, `${value}`));
  made.textContent = text;
  return made;
}

/** @param {Cost} cost */
function rows(cost) {
  const swatch = make("span", { className: "swatch" });
  swatch.style.setProperty("--colour", colours.get(cost.id) ?? null);
  /** @param {string} text */
  const number = (text) => make("td", { className: "number" }, text);
  return [
    make("tr", {}, make("td", {}, swatch, cost.id), number(cost.millis.toFixed(3)), number(`${cost.faults}`)),
    ...Object.entries(cost.sections).map(([name, millis]) =>
      make("tr", { className: "section" }, make("td", {}, name), number(millis.toFixed(3)), number("")),
    ),
  ];
}
