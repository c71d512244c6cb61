import { get, post } from "../api.js";
import { button, draw, find, make, onSubmit } from "../dom.js";
import { work } from "../work.js";

export async function showProfiles() {
  draw(find("#profile-list", HTMLElement), await get("profiles"), (name) =>
    make(
      "li",
      {},
      make("b", { className: "grow" }, name),
      button("Delete", name, () => remove(name), "quiet"),
      button("Use", name, () => work(`Switching to ${name}…`, () => post("use-profile", { name }))),
    ),
  );
}

/** @param {string} name */
function remove(name) {
  if (confirm(`Delete the profile ${name}? The versions that only it keeps go with it.`)) {
    work(`Deleting ${name}…`, () => post("delete-profile", { name }));
  }
}

onSubmit("#save-profile", (name) => work(`Saving ${name}…`, () => post("save-profile", { name })));
