/** @import {Buff, Chart, Dashboard, Slot} from "../protocol.js" */
import { css } from "../colour.js";
import { TICKS_PER_SECOND } from "../protocol.js";
import { byId, element, showList } from "./dom.js";

/**
 * @typedef {object} Tile
 * @property {string} id
 * @property {string} key
 * @property {string} name
 * @property {string} icon
 * @property {string} note
 * @property {"empty" | "placeholder" | "cooling" | "on" | "held" | "ready"} state
 * @property {number} [fill] from 0 to 1
 * @property {number} [colour]
 */

const SVG = "http://www.w3.org/2000/svg";
const PATH_DATA = /^\s*m[\s\d.,+-][\s\d.,+\-mlhvcsqtaze]+$/i;
const BUTTONS = new Map([
  ["left-arm", "Left"],
  ["right-arm", "Right"],
]);

/**
 * Shows the arms, the upgrade slots and the buffs.
 *
 * @param {Dashboard} dashboard
 * @param {Chart} chart
 */
export function showTiles(dashboard, chart) {
  /** @param {Slot} slot */
  const ofSlot = (slot) => slotTile(slot, chart);
  showList(byId("arms", HTMLElement), dashboard.arms.map(ofSlot), build);
  showList(byId("slots", HTMLElement), dashboard.slots.map(ofSlot), build);
  showList(byId("buffs", HTMLElement), dashboard.buffs.map(buffTile), build);
}

/**
 * @param {Slot} slot
 * @param {Chart} chart
 * @returns {Tile}
 */
function slotTile(slot, chart) {
  const part = chart.parts.find((each) => each.id === slot.part);
  const tile = { id: slot.part, key: BUTTONS.get(slot.name) ?? slot.name };
  if (slot.part === "") {
    return { ...tile, name: "", icon: "", note: "", state: "empty" };
  }
  if (slot.placeholder || !part) {
    return { ...tile, name: slot.part, icon: "?", note: "inert", state: "placeholder" };
  }
  const fitted = { ...tile, name: part.name, icon: part.icon, colour: part.colour };
  if (slot.cooldown > 0) {
    return { ...fitted, note: `${(slot.cooldown / TICKS_PER_SECOND).toFixed(1)} s`, state: "cooling" };
  }
  if (slot.on) {
    return { ...fitted, note: "on", state: "on" };
  }
  const note = slot.charge > 0 ? `${Math.round(slot.charge * 100)}%` : "";
  return { ...fitted, note, fill: slot.charge, state: slot.held ? "held" : "ready" };
}

/**
 * @param {Buff} buff
 * @returns {Tile}
 */
function buffTile(buff) {
  return {
    id: buff.id,
    key: buff.ticksLeft > 0 ? `${Math.ceil(buff.ticksLeft / TICKS_PER_SECOND)} s` : "",
    name: buff.name,
    icon: buff.icon,
    note: `×${buff.stacks}`,
    state: buff.placeholder ? "placeholder" : "ready",
  };
}

/** @param {Tile} tile */
function build(tile) {
  const item = element(
    "li",
    "tile",
    element("span", "key", tile.key),
    element("span", "note", tile.note),
    element("span", "icon", icon(tile)),
    element("span", "name", tile.name),
  );
  item.dataset.id = tile.id;
  item.dataset.state = tile.state;
  item.style.setProperty("--fill", `${tile.fill ?? 0}`);
  if (tile.colour !== undefined) {
    item.style.setProperty("--colour", css(tile.colour));
  }
  return item;
}

/**
 * Path data is drawn, and a character or two is shown as it is. Anything else gives way to the name's first letter.
 *
 * @param {Tile} tile
 */
function icon(tile) {
  if (!PATH_DATA.test(tile.icon)) {
    return [1, 2].includes([...tile.icon].length) ? tile.icon : ([...tile.name][0] ?? "");
  }
  const path = document.createElementNS(SVG, "path");
  path.setAttribute("d", tile.icon);
  const svg = document.createElementNS(SVG, "svg");
  svg.setAttribute("viewBox", "0 0 24 24");
  svg.append(path);
  return svg;
}
