/** @import {Send, Vec} from "./protocol.js" */

/** Keys go by their place on the keyboard, so that they are the same in every layout. */
const COURSES = {
  west: ["KeyA", "ArrowLeft"],
  east: ["KeyD", "ArrowRight"],
  up: ["KeyW", "ArrowUp"],
  down: ["KeyS", "ArrowDown"],
};
const ARMS = new Map([
  [0, "left-arm"],
  [2, "right-arm"],
]);
const AIM_PERIOD_MS = 30;

/** Turns the keyboard and the mouse into commands. */
export class Controls {
  /** @type {Set<string>} */
  #keys = new Set();
  /** @type {Set<string>} */
  #clicked = new Set();
  /** @type {Set<string>} */
  #reported = new Set();
  /** @type {Vec | undefined} */
  #aim;
  #aimSent = true;
  #send;
  #shortcuts;

  /**
   * @param {HTMLElement} surface
   * @param {Send} send
   * @param {(x: number, y: number) => Vec} toOffset from a point of the window to metres from the vehicle
   * @param {Record<string, () => void>} shortcuts by key code
   */
  constructor(surface, send, toOffset, shortcuts) {
    this.#send = send;
    this.#shortcuts = shortcuts;
    addEventListener("keydown", (event) => this.#keyDown(event));
    addEventListener("keyup", (event) => this.#keyUp(event.code));
    addEventListener("blur", () => this.letGo());
    addEventListener("mousemove", (event) => {
      this.#aim = toOffset(event.clientX, event.clientY);
      this.#aimSent = false;
    });
    surface.addEventListener("contextmenu", (event) => event.preventDefault());
    surface.addEventListener("mousedown", (event) => this.#mouseDown(event));
    addEventListener("mouseup", (event) => this.#mouseUp(ARMS.get(event.button) ?? ""));
    setInterval(() => this.#sendAim(), AIM_PERIOD_MS);
  }

  /** Releases the keys and mouse buttons that are down, whose release the page would miss. A locked arm stays held. */
  letGo() {
    [...this.#keys, ...this.#reported].forEach((code) => this.#keyUp(code));
    this.#clicked.forEach((slot) => this.#mouseUp(slot));
  }

  /** Tells a new vehicle, or a new connection, where the pilot is aiming and steering. */
  resume() {
    this.#aimSent = false;
    if (this.#keys.size > 0) {
      this.#steer();
    }
  }

  /** @param {KeyboardEvent} event */
  #keyDown(event) {
    if (!event.repeat && !event.metaKey && !document.querySelector("dialog[open]")) {
      const held = [event.ctrlKey && "Ctrl", event.altKey && "Alt", event.shiftKey && "Shift"].filter(Boolean);
      this.#reported.add(event.code);
      this.#send({ type: "key", key: [...held, event.code].join("+"), down: true });
    }
    if (event.repeat || event.ctrlKey || event.metaKey || event.altKey) {
      return;
    }
    const shortcut = this.#shortcuts[event.code];
    if (shortcut) {
      event.preventDefault();
      shortcut();
    } else if (!document.querySelector("dialog[open]")) {
      this.#keys.add(event.code);
      this.#key(event.code, true);
    }
  }

  /** @param {string} code */
  #keyUp(code) {
    if (this.#reported.delete(code)) {
      this.#send({ type: "key", key: code, down: false });
    }
    if (this.#keys.delete(code)) {
      this.#key(code, false);
    }
  }

  /**
   * @param {string} code
   * @param {boolean} down
   */
  #key(code, down) {
    const slot = code === "Space" ? "weapon" : /^Digit([1-9])$/.exec(code)?.[1];
    if (slot) {
      this.#send({ type: "button", slot, down });
    } else if (Object.values(COURSES).flat().includes(code)) {
      this.#steer();
    }
  }

  #steer() {
    /** @param {string[]} codes */
    const held = (codes) => Number(codes.some((code) => this.#keys.has(code)));
    const direction = { x: held(COURSES.east) - held(COURSES.west), y: held(COURSES.down) - held(COURSES.up) };
    this.#send({ type: "steer", direction });
  }

  /** @param {MouseEvent} event */
  #mouseDown(event) {
    const slot = ARMS.get(event.button);
    if (slot) {
      this.#sendAim();
      this.#clicked.add(slot);
      this.#send(event.shiftKey ? { type: "alternate", slot } : { type: "button", slot, down: true });
    }
  }

  /** @param {string} slot */
  #mouseUp(slot) {
    if (this.#clicked.delete(slot)) {
      this.#send({ type: "button", slot, down: false });
    }
  }

  #sendAim() {
    if (this.#aim && !this.#aimSent) {
      this.#aimSent = true;
      this.#send({ type: "aim", offset: this.#aim });
    }
  }
}
