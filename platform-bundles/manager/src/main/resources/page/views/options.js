/** @import {Card, Option} from "../api.js" */
import { get, post } from "../api.js";
import { button, draw, find, make, onSubmit } from "../dom.js";
import { changes, undisturbed, work } from "../work.js";
import { control } from "./controls.js";

let chosen = "";

/**
 * How each row takes a new value. The rows themselves stay, so that a drag or a word in progress is not cut off.
 *
 * @type {Map<string, (option: Option) => void>}
 */
const updates = new Map();

/** @param {string} mod */
export function chooseMod(mod) {
  chosen = mod;
}

/** @param {Card[]} mods those that have options */
export async function showOptions(mods) {
  chosen = (mods.find((mod) => mod.id === chosen) ?? mods[0])?.id ?? "";
  draw(
    find("#option-mods", HTMLElement),
    mods.map(({ id, name }) => ({ id, name, current: id === chosen })),
    ({ id, name, current }) => Object.assign(button(name, "", () => pick(id)), { ariaCurrent: String(current) }),
  );
  const stillTrue = undisturbed();
  const { mod, options, presets, problems } = await get("options", { mod: chosen });
  find("#option-form", HTMLElement).hidden = mod === "";
  if (!stillTrue()) {
    return;
  }
  draw(
    find("#presets", HTMLElement),
    presets.map((name) => ({ mod, name })),
    (preset) => button(preset.name, "preset", () => work("", () => post("use-preset", preset))),
  );
  draw(find("#option-problems", HTMLElement), problems, (text) => make("p", { className: "problem" }, text));
  draw(
    find("#controls", HTMLElement),
    options.map((option) => ({ ...option, mod, value: "", shown: "", fromHost: false, clashes: [] })),
    row,
  );
  options.forEach((option) => updates.get(option.key)?.(option));
}

/** @param {string} mod */
function pick(mod) {
  chooseMod(mod);
  changes.dispatchEvent(new Event("ended"));
}

/** @param {Option & {mod: string}} option */
function row(option) {
  const action = option.type === "BUTTON" ? "press" : "set-option";
  const { input, parts, update } = control(option, (value) =>
    work("", () => post(action, { mod: option.mod, name: option.key, value })),
  );
  input.id = `option-${option.key}`;
  const note = make("small", { className: "clash", id: `note-${option.key}`, ariaLive: "polite" });
  input.setAttribute("aria-describedby", note.id);
  updates.set(option.key, (now) => {
    update(now);
    input.disabled = now.fromHost;
    const text = now.fromHost ? "The host sets this." : now.clashes.map((other) => `Clashes with ${other}.`).join(" ");
    if (note.textContent !== text) {
      note.textContent = text;
    }
  });
  const about = [option.about, option.shared ? "With others, the host's value holds." : ""].join(" ").trim();
  return make(
    "li",
    {},
    make("div", { className: "grow" }, make("label", { htmlFor: input.id }, option.label), make("small", {}, about), note),
    make("div", { className: "control" }, ...parts),
  );
}

onSubmit("#save-preset", (name) => {
  const mod = chosen;
  work("", () => post("save-preset", { mod, name }));
});
