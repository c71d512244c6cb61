/** @import {Chart, Dashboard, Send, Slot} from "../protocol.js" */
import { byId, element, showList } from "./dom.js";

/** @typedef {{name: string, label: string, chosen: string, note: string, choices: {id: string, name: string}[]}} Row */

const VEHICLE = "vehicle";
const ARM_LABELS = new Map([
  ["left-arm", "Left arm"],
  ["right-arm", "Right arm"],
]);

/** The dialog in which the player picks a vehicle, and a part for each slot. */
export class Garage {
  #dialog = byId("garage", HTMLDialogElement);
  #rows = byId("fittings", HTMLElement);
  #send;

  /** @param {Send} send */
  constructor(send) {
    this.#send = send;
  }

  toggle() {
    if (this.#dialog.open) {
      this.#dialog.close();
    } else {
      this.#dialog.showModal();
    }
  }

  /**
   * @param {Dashboard} dashboard
   * @param {Chart} chart
   */
  show(dashboard, chart) {
    const vehicles = chart.vehicles.map(({ id, name }) => ({ id, name }));
    const rows = [
      { name: VEHICLE, label: "Vehicle", chosen: dashboard.kind, note: "Each keeps its own parts.", choices: vehicles },
      ...[...dashboard.arms, ...dashboard.slots].map((slot) => slotRow(slot, chart, dashboard.diver.unearned)),
    ];
    const focused = this.#rows.querySelector("select:focus")?.getAttribute("name");
    showList(this.#rows, rows, (row) => this.#build(row));
    [...this.#rows.querySelectorAll("select")].find((select) => select.name === focused)?.focus();
  }

  /** @param {Row} row */
  #build(row) {
    const select = element("select", "", ...row.choices.map(({ id, name }) => new Option(name, id)));
    select.name = row.name;
    select.value = row.chosen;
    select.addEventListener("change", () => {
      const id = select.value;
      // The choice shows once the server has made it, and so a refused one never does.
      select.value = row.chosen;
      this.#send(row.name === VEHICLE ? { type: "board", kind: id } : { type: "fit", slot: row.name, part: id });
    });
    return element("label", "", row.label, select, element("small", "", row.note));
  }
}

/**
 * @param {Slot} slot
 * @param {Chart} chart
 * @param {string[]} unearned
 * @returns {Row}
 */
function slotRow(slot, chart, unearned) {
  const armLabel = ARM_LABELS.get(slot.name);
  const parts = chart.parts
    .filter((part) => (part.type === "arm") === (armLabel !== undefined))
    .filter((part) => part.id === slot.part || !unearned.includes(part.id));
  const fitted = parts.find((part) => part.id === slot.part);
  const absent = slot.part !== "" && !fitted ? [{ id: slot.part, name: slot.part }] : [];
  return {
    name: slot.name,
    label: armLabel ?? `Slot ${slot.name}`,
    chosen: slot.part,
    note: slot.placeholder ? "Inert: its mod has gone, or it no longer fits." : (fitted?.description ?? ""),
    choices: [{ id: "", name: "Empty" }, ...absent, ...parts.map(({ id, name }) => ({ id, name }))],
  };
}
