/** @import {Action, Card, Menu, Send, Tab} from "../protocol.js" */

import { byId, element, setText, showList } from "./dom.js";
import { iconOf } from "./icon.js";

/** The dialog that draws any menu of the game's. It knows no content: the server sends cards and buttons. */
export class MenuDialog {
  #dialog = byId("menu", HTMLDialogElement);
  #send;
  #onOpen;
  #wanted = "";
  #prompt = "";
  /** @type {Menu | undefined} */
  #menu;
  /**
   * The chosen tab at each level, for each menu.
   *
   * @type {Map<string, number[]>}
   */
  #paths = new Map();

  /**
   * @param {Send} send
   * @param {() => void} onOpen
   */
  constructor(send, onOpen) {
    this.#send = send;
    this.#onOpen = onOpen;
    byId("menu-close", HTMLButtonElement).addEventListener("click", () => this.close());
    this.#dialog.addEventListener("cancel", (event) => {
      event.preventDefault();
      this.close();
    });
  }

  /** @param {string} name */
  toggle(name) {
    if (this.#wanted === name) {
      this.close();
    } else {
      this.#want(name);
    }
  }

  close() {
    if (this.#wanted === "interaction") {
      this.#send({ type: "pick", menu: "interaction", action: "leave" });
    }
    this.#want("");
  }

  /**
   * Opens the menu that the game asks for, once, and closes it when the game no longer asks.
   *
   * @param {string} prompt
   */
  follow(prompt) {
    if (prompt !== this.#prompt && (prompt !== "" || this.#wanted === this.#prompt)) {
      this.#want(prompt);
    }
    this.#prompt = prompt;
  }

  /** A new connection knows of no open menu. */
  reset() {
    this.#prompt = "";
    this.#want("");
  }

  /** @param {Menu} menu */
  show(menu) {
    if (menu.id !== this.#wanted) {
      return;
    }
    this.#menu = menu;
    this.#draw(menu);
    const opening = !this.#dialog.open;
    if (opening) {
      this.#dialog.showModal();
    }
    if (opening || !this.#dialog.querySelector(":focus")) {
      this.#buttons().find((button) => button.ariaDisabled !== "true")?.focus();
    }
  }

  /** @param {string} name */
  #want(name) {
    this.#wanted = name;
    this.#send({ type: "open", menu: name });
    if (name === "") {
      this.#dialog.close();
    } else {
      this.#onOpen();
    }
  }

  #buttons() {
    return [...this.#dialog.querySelectorAll("button")].filter((button) => button.dataset.key);
  }

  /** @param {Menu} menu */
  #draw(menu) {
    const focused = this.#buttons().find((button) => button === document.activeElement)?.dataset.key;
    this.#dialog.dataset.menu = menu.id;
    setText(byId("menu-title", HTMLElement), menu.title);
    setText(byId("menu-note", HTMLElement), menu.note);
    const path = this.#paths.get(menu.id) ?? [];
    /** @type {{menu: string, level: number, chosen: number, names: string[]}[]} */
    const levels = [];
    /** @type {Pick<Tab, "tabs" | "cards">} */
    let tab = { tabs: menu.tabs, cards: [] };
    while (tab.tabs.length > 0) {
      const chosen = Math.min(path[levels.length] ?? 0, tab.tabs.length - 1);
      levels.push({ menu: menu.id, level: levels.length, chosen, names: tab.tabs.map(({ name }) => name) });
      tab = tab.tabs[chosen];
    }
    showList(byId("menu-tabs", HTMLElement), levels.filter(({ names }) => names.some(Boolean)), (row) =>
      element("div", "tabs", ...row.names.map((name, index) => this.#tab(name, row.level, index, index === row.chosen))),
    );
    showList(byId("menu-cards", HTMLElement), tab.cards, (card) => this.#card(card));
    showList(byId("menu-actions", HTMLElement), menu.actions, (action) => this.#button(action));
    this.#buttons().find((button) => button.dataset.key === focused)?.focus();
  }

  /**
   * @param {string} name
   * @param {number} level
   * @param {number} index
   * @param {boolean} chosen
   */
  #tab(name, level, index, chosen) {
    const button = element("button", "", name);
    button.dataset.key = `tab ${level} ${index}`;
    button.ariaPressed = `${chosen}`;
    button.addEventListener("click", () => {
      if (this.#menu) {
        const before = this.#paths.get(this.#menu.id) ?? [];
        this.#paths.set(this.#menu.id, [...Array.from({ length: level }, (_, at) => before[at] ?? 0), index]);
        this.#draw(this.#menu);
      }
    });
    return button;
  }

  /** @param {Card} card */
  #card(card) {
    const item = element(
      "li",
      card.marked ? "card marked" : "card",
      iconOf(card),
      element("h2", "", card.name, element("small", "", card.badge)),
      element("p", "", card.text),
      element("div", "chips", ...card.chips.map((chip) => element("span", chip.lacking ? "lacking" : "", chip.text))),
      element("div", "actions", ...card.actions.map((action) => this.#button(action))),
    );
    item.dataset.id = card.id;
    item.style.setProperty("--progress", `${card.progress}`);
    return item;
  }

  /**
   * One that would be refused can still be pressed, and the game then says why.
   *
   * @param {Action} action
   */
  #button(action) {
    const button = element("button", "", action.label);
    button.dataset.key = action.id;
    button.title = action.why;
    button.ariaDisabled = `${action.why !== ""}`;
    button.addEventListener("click", () => this.#send({ type: "pick", menu: this.#wanted, action: action.id }));
    return button;
  }
}
