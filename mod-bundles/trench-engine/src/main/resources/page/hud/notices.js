/** @import {Bulletin} from "../protocol.js" */
import { byId, element } from "./dom.js";

const MOST_SHOWN = 5;

/**
 * Shows a line until its animation ends. A hint takes the place of the last hint.
 *
 * @param {Bulletin} bulletin
 */
export function announce({ type, text }) {
  const list = byId("notices", HTMLElement);
  const item = element("li", `panel ${type}`, text);
  if (type === "hint") {
    list.querySelector(".hint")?.remove();
  } else {
    item.prepend(element("b", "", type.replace("-", " ")));
  }
  item.addEventListener("animationend", () => item.remove());
  list.append(item);
  // Shown anew, so that it lies above a dialog that has opened since.
  list.togglePopover(false);
  list.togglePopover(true);
  if (list.children.length > MOST_SHOWN) {
    list.firstElementChild?.remove();
  }
}
