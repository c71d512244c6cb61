/** @import {Card} from "../api.js" */
import { post, upload } from "../api.js";
import { button, draw, find, make } from "../dom.js";
import { changes, work } from "../work.js";

const filter = find("#filter", HTMLInputElement);
const picker = find("#files", HTMLInputElement);
const veil = find("#drop", HTMLElement);

/**
 * @param {Card[]} mods
 * @param {(mod: string) => void} openOptions
 */
export function showMods(mods, openOptions) {
  const wanted = filter.value.trim().toLowerCase();
  const active = mods.filter((mod) => mod.state === "active").length;
  const troubled = mods.filter((mod) => mod.problem).length;
  find("#tally", HTMLElement).textContent =
    `${active} of ${mods.length} running` + (troubled ? `, ${troubled} with a problem` : "");
  draw(
    find("#cards", HTMLElement),
    mods
      .filter((mod) => `${mod.id} ${mod.name} ${mod.state}`.toLowerCase().includes(wanted))
      .toSorted((one, other) => Number(!one.problem) - Number(!other.problem)),
    (mod) => card(mod, openOptions),
  );
}

/**
 * @param {Card} mod
 * @param {(mod: string) => void} openOptions
 */
function card(mod, openOptions) {
  /** @type {(text: string, action: string, doing: string, className?: string) => HTMLElement} */
  const act = (text, action, doing, className) =>
    button(text, mod.id, () => work(`${doing} ${mod.id}…`, () => post(action, { mod: mod.id })), className);
  const runs = mod.state === "active" || mod.state === "blocked";
  // What could not be read as a mod has no stored copy. It goes when its file does.
  const actions = mod.hash
    ? [
        mod.options && button("Options", mod.id, () => openOptions(mod.id), "quiet"),
        mod.earlier !== "" &&
          Object.assign(act("Roll back", "rollback", "Rolling back", "quiet"), { title: `To ${mod.earlier}` }),
        !runs && act("Remove", "remove", "Removing", "quiet"),
        runs ? act("Disable", "disable", "Disabling") : act("Enable", "enable", "Enabling"),
      ]
    : [];
  return make(
    "li",
    { className: mod.state, ariaLabel: mod.id },
    preview(mod),
    make(
      "div",
      { className: "grow" },
      make("h2", {}, mod.name),
      make("small", {}, mod.name === mod.id ? mod.version : `${mod.id} ${mod.version}`),
      make("p", { className: "dim" }, mod.description),
    ),
    make("span", { className: "state" }, mod.state),
    make("div", { className: "actions" }, ...actions),
    mod.problem !== "" && make("p", { className: "problem" }, mod.problem),
  );
}

/**
 * The mod's own picture, or its initials in a colour that comes from its id.
 *
 * @param {Card} mod
 */
function preview(mod) {
  const initials = (mod.name.match(/(?<![\p{L}\p{N}])[\p{L}\p{N}]/gu) ?? []).slice(0, 2).join("").toUpperCase();
  const tile = make("div", { className: "preview", ariaHidden: "true" }, initials);
  tile.style.setProperty("--hue", `${[...mod.id].reduce((hue, letter) => (hue * 31 + letter.charCodeAt(0)) % 360, 0)}`);
  if (mod.preview) {
    const src = `api/preview?${new URLSearchParams({ mod: mod.id, hash: mod.hash })}`;
    tile.replaceChildren(make("img", { src, alt: "", onerror: () => tile.replaceChildren(initials) }));
  }
  return tile;
}

/** @param {File[]} files */
function install(files) {
  const names = files.map((file) => file.name).join(", ");
  if (files.length > 0) {
    work(`Sending ${names}…`, (progress) =>
      upload(files, (share) => (share < 1 ? progress(`Sending ${names}…`, share) : progress(`Installing ${names}…`))),
    );
  }
}

filter.addEventListener("input", () => changes.dispatchEvent(new Event("ended")));
find("#install", HTMLElement).addEventListener("click", () => picker.click());
picker.addEventListener("change", () => {
  install([...(picker.files ?? [])]);
  picker.value = "";
});
addEventListener("dragover", (event) => {
  if (event.dataTransfer?.types.includes("Files")) {
    event.preventDefault();
    veil.hidden = false;
  }
});
addEventListener("dragleave", () => (veil.hidden = true));
addEventListener("drop", (event) => {
  event.preventDefault();
  veil.hidden = true;
  if ([...(event.dataTransfer?.items ?? [])].some((item) => item.webkitGetAsEntry()?.isDirectory)) {
    work("", async () => ({ done: false, text: "A folder cannot be sent. Zip it, or put it into the mods folder." }));
  } else {
    install([...(event.dataTransfer?.files ?? [])]);
  }
});
