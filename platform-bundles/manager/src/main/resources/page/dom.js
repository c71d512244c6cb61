/** Every word from a mod is appended as a text node, and so is never markup. */

/**
 * @template {Element} E
 * @param {string} selector
 * @param {new () => E} type
 * @returns {E}
 */
export function find(selector, type) {
  const found = document.querySelector(selector);
  if (found instanceof type) {
    return found;
  }
  throw new Error(`${selector} is no ${type.name}.`);
}

/**
 * @template {keyof HTMLElementTagNameMap} T
 * @param {T} tag
 * @param {Partial<HTMLElementTagNameMap[T]>} properties
 * @param {(Node | string | false)[]} children
 * @returns {HTMLElementTagNameMap[T]}
 */
export function make(tag, properties, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children.filter((child) => child !== false));
  return made;
}

/**
 * @param {string} text
 * @param {string} subject what it acts on, which tells it from the same button in other rows
 * @param {() => unknown} onclick
 * @param {string} className
 */
export function button(text, subject, onclick, className = "") {
  return make("button", { ariaLabel: `${text} ${subject}`.trim(), onclick, className }, text);
}

/** @type {WeakMap<Element, string>} */
const drawn = new WeakMap();

/**
 * Draws a list anew if its items have changed. The keyboard's focus stays on the same control, or else in its row.
 *
 * @template T
 * @param {Element} parent
 * @param {T[]} items
 * @param {(item: T) => Element | Element[]} row
 */
export function draw(parent, items, row) {
  const key = JSON.stringify(items);
  if (drawn.get(parent) === key) {
    return;
  }
  drawn.set(parent, key);
  const focused = document.activeElement;
  const place = [...parent.children].findIndex((child) => child.contains(focused));
  parent.replaceChildren(...items.flatMap((item) => row(item)));
  if (place >= 0) {
    const controls = [...parent.querySelectorAll("button")];
    const near = parent.children[place] ?? parent.lastElementChild;
    const next =
      controls.find((control) => control.ariaLabel === focused?.ariaLabel) ??
      controls.findLast((control) => near?.contains(control));
    next?.focus();
  }
}

/**
 * @param {string} selector of a form with one field
 * @param {(text: string) => unknown} action
 */
export function onSubmit(selector, action) {
  const field = find(`${selector} input`, HTMLInputElement);
  find(selector, HTMLFormElement).addEventListener("submit", (event) => {
    event.preventDefault();
    action(field.value.trim());
    field.value = "";
  });
}

/** @param {number} time */
export function clock(time) {
  return new Date(time).toLocaleTimeString([], { hourCycle: "h23" });
}
