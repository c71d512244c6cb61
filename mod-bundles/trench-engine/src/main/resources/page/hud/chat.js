/** @import {Bulletin, Frame, Send} from "../protocol.js" */
import { byId, element, showList } from "./dom.js";

const KEPT_LINES = 50;
const TYPES = ["chat", "broadcast", "note"];

/** The lines that players and the server have said, and the field for one's own. */
export class Chat {
  #lines = byId("lines", HTMLElement);
  #field = byId("say", HTMLInputElement);

  /** @param {Send} send */
  constructor(send) {
    this.#field.addEventListener("keydown", (event) => {
      event.stopPropagation();
      if (event.key === "Enter" && !event.isComposing) {
        send({ type: "say", line: this.#field.value });
        this.#field.blur();
      } else if (event.key === "Escape") {
        this.#field.blur();
      }
    });
    this.#field.addEventListener("input", () => {
      this.#field.type = /^\/login\s/i.test(this.#field.value) ? "password" : "text";
    });
    this.#field.addEventListener("blur", () => Object.assign(this.#field, { hidden: true, value: "", type: "text" }));
  }

  open() {
    this.#field.hidden = false;
    this.#field.focus();
  }

  /**
   * Shows a bulletin if it is a line of chat, and says whether it was.
   *
   * @param {Bulletin} bulletin
   */
  show({ type, from, text }) {
    if (!TYPES.includes(type)) {
      return false;
    }
    this.#lines.append(element("li", type, ...(from ? [element("bdi", "", from)] : []), element("span", "", text)));
    if (this.#lines.children.length > KEPT_LINES) {
      this.#lines.firstElementChild?.remove();
    }
    this.#lines.scrollTop = this.#lines.scrollHeight;
    return true;
  }
}

/**
 * Lists the other players.
 *
 * @param {Frame} frame
 */
export function showCrew(frame) {
  const others = frame.crew.filter((mate) => mate.present && mate.vehicle !== frame.dashboard?.id);
  showList(
    byId("crew", HTMLElement),
    others.map(({ name, hull, energy, depth }) => ({ name, state: `${depth} m · hull ${hull} · energy ${energy}` })),
    ({ name, state }) => element("li", "", element("bdi", "", name), element("span", "", state)),
  );
}
