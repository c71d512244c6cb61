import { element } from "./dom.js";

const SVG = "http://www.w3.org/2000/svg";
const PATH_DATA = /^\s*m[\s\d.,+-][\s\d.,+\-mlhvcsqtaze]+$/i;

/**
 * Path data is drawn, and a character or two is shown as it is. Anything else gives way to the name's first letter.
 *
 * @param {{icon: string, name: string}} named
 */
export function iconOf({ icon, name }) {
  if (!PATH_DATA.test(icon)) {
    return element("span", "icon", [1, 2].includes([...icon].length) ? icon : ([...name][0] ?? ""));
  }
  const path = document.createElementNS(SVG, "path");
  path.setAttribute("d", icon);
  const svg = document.createElementNS(SVG, "svg");
  svg.setAttribute("viewBox", "0 0 24 24");
  svg.append(path);
  return element("span", "icon", svg);
}
