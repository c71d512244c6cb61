/** @import {Ability, Badge, Buff, Chart, Dashboard, Diver, Slot} from "../protocol.js" */
import { css } from "../colour.js";
import { TICKS_PER_SECOND } from "../protocol.js";
import { byId, element, showList } from "./dom.js";
import { iconOf } from "./icon.js";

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
 * @property {string} [text]
 */


const ABILITY = 0x7cc4ff;
const BADGE = 0xc9a6ff;
const BUTTONS = new Map([
  ["left-arm", "Left"],
  ["right-arm", "Right"],
]);

/**
 * Shows the arms, the weapon, the upgrade slots, the abilities and the buffs.
 *
 * @param {Dashboard} dashboard
 * @param {Chart} chart
 */
export function showTiles(dashboard, chart) {
  /** @param {Slot} slot */
  const ofSlot = (slot) => slotTile(slot, chart);
  showList(byId("arms", HTMLElement), dashboard.arms.map(ofSlot), build);
  showList(byId("slots", HTMLElement), dashboard.slots.map(ofSlot), build);
  const { weapon, abilities, badges } = dashboard.diver;
  showList(byId("weapon", HTMLElement), weapon ? [weaponTile(weapon)] : [], build);
  showList(byId("abilities", HTMLElement), abilities.map(abilityTile), build);
  showList(byId("buffs", HTMLElement), [...badges.map(badgeTile), ...dashboard.buffs.map(buffTile)], build);
}

/**
 * @param {NonNullable<Diver["weapon"]>} weapon
 * @returns {Tile}
 */
function weaponTile({ id, name, icon, ammunition, cooldown }) {
  return { id, key: "Space", name, icon, note: ammunition, state: cooldown > 0 ? "cooling" : "ready" };
}

/**
 * @param {Ability} ability
 * @returns {Tile}
 */
function abilityTile({ id, key, name, icon, lit, clickable, active, ticksLeft, share, uses }) {
  const note = ticksLeft > 0 ? `${Math.ceil(ticksLeft / TICKS_PER_SECOND)} s` : uses;
  const idle = lit && clickable ? "ready" : "cooling";
  return { id, key, name, icon, note, fill: share, colour: ABILITY, state: active ? "on" : idle };
}

/**
 * @param {Badge} badge
 * @returns {Tile}
 */
function badgeTile(badge) {
  return { ...badge, key: "", colour: BADGE, state: "ready" };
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
    iconOf(tile),
    element("span", "name", tile.name),
  );
  item.title = tile.text ? `${tile.name}: ${tile.text}` : tile.name;
  item.dataset.id = tile.id;
  item.dataset.state = tile.state;
  item.style.setProperty("--fill", `${tile.fill ?? 0}`);
  if (tile.colour !== undefined) {
    item.style.setProperty("--colour", css(tile.colour));
  }
  return item;
}


