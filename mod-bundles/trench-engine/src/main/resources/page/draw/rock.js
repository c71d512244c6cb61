/** @import {Chart, Vec} from "../protocol.js" */
/** @import {Stage} from "./brush.js" */
import { atDepth, css } from "../colour.js";
import { byDepth, pathOf, posed, scatter } from "./brush.js";

/** @type {[number, number][]} */
const ROCK = [
  [0, 0x2b4f5c],
  [90, 0x243c50],
  [640, 0x302a48],
];
const FIRST_ORE = "A".charCodeAt(0);
const CRYSTAL = "M0 .6L-.3 -.2L0 -.85L.3 -.2ZM-.15 .6L-.7 .15L-.75 -.35L-.35 -.05ZM.15 .6L.4 0L.8 -.2L.65 .3Z";
const CORNERS = [
  [0, 0],
  [1, 0],
  [1, 1],
  [0, 1],
];

/**
 * Calls back for each cell on the stage, and for one more all round.
 *
 * @param {Stage} stage
 * @param {number} cell
 * @param {(column: number, row: number) => void} visit
 */
function eachCell({ left, top, width, height }, cell, visit) {
  for (let row = Math.floor(top / cell) - 1; row * cell < top + height + cell; row++) {
    for (let column = Math.floor(left / cell) - 1; column * cell < left + width + cell; column++) {
      visit(column, row);
    }
  }
}

/**
 * A cell's middle, moved a little so that the grid does not show.
 *
 * @param {number} column
 * @param {number} row
 * @param {number} cell
 * @returns {Vec}
 */
function knot(column, row, cell) {
  return { x: (column + 0.25 + scatter(column, row) / 2) * cell, y: (row + 0.25 + scatter(row, -column) / 2) * cell };
}

/**
 * @param {Path2D} path
 * @param {Vec[]} points
 */
function trace(path, points) {
  points.forEach(({ x, y }, index) => (index === 0 ? path.moveTo(x, y) : path.lineTo(x, y)));
}

/**
 * Draws the rock by marching squares, with a lit rim and shaded facets.
 *
 * @param {Stage} stage
 * @param {Chart} chart
 * @param {string[]} rows
 */
export function drawRock(stage, { cell }, rows) {
  const [mass, rim, light, shade] = [new Path2D(), new Path2D(), new Path2D(), new Path2D()];
  eachCell(stage, cell, (column, row) => {
    const corners = CORNERS.map(([east, down]) => ({
      ...knot(column + east, row + down, cell),
      solid: row + down >= 0 && rows[row + down]?.[column + east] !== " ",
    }));
    const outline = corners.flatMap((from, index) => {
      const to = corners[(index + 1) % 4];
      const shore = { x: (from.x + to.x) / 2, y: (from.y + to.y) / 2, solid: false };
      return [...(from.solid ? [from] : []), ...(from.solid === to.solid ? [] : [shore])];
    });
    trace(mass, outline);
    outline.forEach((from, index) => {
      const to = outline[(index + 1) % outline.length];
      if (!from.solid && !to.solid) {
        trace(rim, [from, to]);
      }
    });
    const luck = scatter(column + 3, row * 7);
    if (luck < 0.7) {
      trace(luck < 0.3 ? light : shade, luck * 100 % 2 < 1 ? outline.slice(0, 3) : outline.slice(1, 4));
    }
  });
  const { ctx } = stage;
  ctx.fillStyle = byDepth(stage, (depth) => css(atDepth(ROCK, depth)));
  ctx.fill(mass);
  ctx.fillStyle = css(0xbfe8f0, 0.035);
  ctx.fill(light);
  ctx.fillStyle = css(0x020a14, 0.11);
  ctx.fill(shade);
  ctx.strokeStyle = "#5c8d9b";
  ctx.lineWidth = 0.22;
  ctx.stroke(rim);
}

/**
 * @param {Stage} stage
 * @param {Chart} chart
 * @param {string[]} rows
 * @param {number} strength
 */
export function drawOre(stage, { cell, ores }, rows, strength) {
  const { ctx } = stage;
  eachCell(stage, cell, (column, row) => {
    const ore = ores[rows[row]?.charCodeAt(column) - FIRST_ORE];
    if (ore) {
      const size = 0.65 + 0.4 * scatter(column, row + 11);
      ctx.fillStyle = css(ore.colour, strength);
      posed(ctx, knot(column, row, cell), scatter(row, column + 2) * 2 - 1, () => {
        ctx.scale(size, size);
        ctx.fill(pathOf(CRYSTAL));
      });
    }
  });
}
