/** @import {Option} from "../api.js" */
import { make } from "../dom.js";

/**
 * @typedef {{input: HTMLInputElement | HTMLSelectElement | HTMLButtonElement, parts: Element[],
 *     update: (option: Option) => void}} Control
 * @typedef {(option: Option, set: (value: string) => void) => Control} Maker
 */

/** @type {Maker} */
export function control(option, set) {
  const makers = { TOGGLE: toggle, SLIDER: slider, CHOICE: choice, TEXT: text, KEY: key, BUTTON: press };
  return makers[option.type](option, set);
}

/** @type {Maker} */
function toggle(_option, set) {
  const input = make("input", { type: "checkbox", role: "switch" });
  input.addEventListener("change", () => set(String(input.checked)));
  return { input, parts: [input], update: (now) => (input.checked = now.value === "true") };
}

/** @type {Maker} */
function slider({ min, max, step, initial }, set) {
  const input = make("input", { type: "range", min: `${min}`, max: `${max}`, step: `${step}` });
  const shown = make("output", {});
  const track = make("span", { className: "slider", title: `The default is ${initial}` }, input);
  track.style.setProperty("--notch", `${(Number(initial) - min) / (max - min)}`);
  input.addEventListener("input", () => (shown.textContent = input.value));
  const editing = whileEditing(input, set);
  /** @param {Option} now */
  const update = (now) => {
    if (!editing()) {
      input.value = now.value;
      input.ariaValueText = shown.textContent = now.shown;
    }
  };
  return { input, parts: [track, shown], update };
}

/** @type {Maker} */
function choice({ choices }, set) {
  const input = make("select", {}, ...choices.map((value) => make("option", { value }, value)));
  input.addEventListener("change", () => set(input.value));
  /** @param {Option} now */
  const update = (now) => {
    if (input.value !== now.value) {
      input.value = now.value;
    }
  };
  return { input, parts: [input], update };
}

/** @type {Maker} */
function text(_option, set) {
  const input = make("input", { type: "text", autocomplete: "off" });
  const editing = whileEditing(input, set);
  return { input, parts: [input], update: (now) => editing() || (input.value = now.value) };
}

/**
 * Takes the next key that is pressed. Escape keeps the binding, Backspace clears it, and Tab moves on.
 *
 * @type {Maker}
 */
function key(_option, set) {
  const input = make("button", { title: "Escape keeps the key, and Backspace clears it" });
  let bound = "";
  /** @param {boolean} listening */
  const listen = (listening) => {
    input.ariaPressed = String(listening);
    input.textContent = listening ? "Press a key…" : bound;
  };
  input.addEventListener("click", () => listen(true));
  input.addEventListener("blur", () => listen(false));
  input.addEventListener("keydown", (event) => {
    if (input.ariaPressed === "true" && !["Tab", "Shift", "Control", "Alt", "Meta"].includes(event.key)) {
      event.preventDefault();
      listen(false);
      const held = [event.ctrlKey && "Ctrl", event.altKey && "Alt", event.shiftKey && "Shift"].filter(Boolean);
      if (event.code !== "Escape") {
        set(event.code === "Backspace" ? "none" : [...held, event.code].join("+"));
      }
    }
  });
  /** @param {Option} now */
  const update = (now) => {
    bound = now.value;
    listen(input.ariaPressed === "true");
  };
  return { input, parts: [input], update };
}

/** @type {Maker} */
function press({ label }, set) {
  const input = make("button", { onclick: () => set("") }, label);
  return { input, parts: [input], update: () => {} };
}

/**
 * Sends a field's value when the player has finished with it, and gives a test of whether they are still at it.
 *
 * @param {HTMLInputElement} input
 * @param {(value: string) => void} set
 */
function whileEditing(input, set) {
  let editing = false;
  input.addEventListener("input", () => (editing = true));
  input.addEventListener("blur", () => (editing = false));
  input.addEventListener("change", () => {
    editing = false;
    set(input.value);
  });
  return () => editing;
}
