/** @import {Stage} from "./brush.js" */
import { atDepth, css } from "../colour.js";
import { byDepth, scatter } from "./brush.js";

/** @type {[number, number][]} */
const WATER = [
  [0, 0x36a9b8],
  [30, 0x19789a],
  [90, 0x114e78],
  [220, 0x12305a],
  [640, 0x1a1740],
];
const SUNLIT_DEPTH = 110;
const SPECK_SPACING = 7;

/**
 * All that is behind the rock.
 *
 * @param {Stage} stage
 */
export function drawWater(stage) {
  const { ctx, left, top, width, height } = stage;
  ctx.fillStyle = byDepth(stage, (depth) => css(atDepth(WATER, depth)));
  ctx.fillRect(left, top, width, height);
  drawFarWalls(stage, 0.3, 9);
  drawFarWalls(stage, 0.55, 15);
  if (top < SUNLIT_DEPTH) {
    drawSunbeams(stage);
  }
  drawSpecks(stage);
  if (top < 1) {
    drawSky(stage);
  }
}

/**
 * Distant sides of the canyon, which pass more slowly than the near rock.
 *
 * @param {Stage} stage
 * @param {number} pace
 * @param {number} gap
 */
function drawFarWalls(stage, pace, gap) {
  const { ctx, middle, top, width, height } = stage;
  const shift = middle.y * (1 - pace);
  const axis = middle.x - Math.sin(middle.x / 50) * 40 * pace;
  ctx.fillStyle = byDepth(stage, (depth) => css(0x061c30, Math.min(0.2, Math.max(0, (depth - 6) / 150))));
  for (const side of [-1, 1]) {
    ctx.beginPath();
    ctx.moveTo(axis + side * 2 * width, top);
    for (let step = Math.floor((top - shift) / 4); step * 4 + shift < top + height + 4; step++) {
      const bulge = 4 * Math.sin(step * 0.5 + gap + side) + 3 * scatter(step, gap * side);
      ctx.lineTo(axis + side * (gap + bulge), step * 4 + shift);
    }
    ctx.lineTo(axis + side * 2 * width, top + height);
    ctx.fill();
  }
}

/** @param {Stage} stage */
function drawSunbeams(stage) {
  const { ctx, left, width, tick } = stage;
  ctx.fillStyle = byDepth(stage, (depth) => css(0xd9fff4, Math.max(0, 0.09 * (1 - depth / SUNLIT_DEPTH))));
  ctx.beginPath();
  for (let beam = Math.floor(left / 15) - 1; beam * 15 < left + width + 40; beam++) {
    const x = beam * 15 + 8 * scatter(beam, 1) + Math.sin(tick / 140 + beam) * 1.5;
    const spread = 1 + 3 * scatter(beam, 2);
    ctx.moveTo(x, 0);
    ctx.lineTo(x + spread, 0);
    ctx.lineTo(x - 30 + spread * 3, SUNLIT_DEPTH);
    ctx.lineTo(x - 30, SUNLIT_DEPTH);
  }
  ctx.fill();
}

/** @param {Stage} stage */
function drawSpecks({ ctx, left, top, width, height, tick }) {
  const sunk = tick / 150;
  ctx.fillStyle = css(0xd8f3ff, 0.3);
  for (let row = Math.floor((top - sunk) / SPECK_SPACING); row * SPECK_SPACING + sunk < top + height; row++) {
    for (let column = Math.floor(left / SPECK_SPACING); column * SPECK_SPACING < left + width; column++) {
      const size = 0.06 + 0.1 * scatter(column + 9, row);
      const x = (column + scatter(column, row)) * SPECK_SPACING + Math.sin(tick / 90 + row) * 0.3;
      ctx.fillRect(x, (row + scatter(row, column + 5)) * SPECK_SPACING + sunk, size, size);
    }
  }
}

/** @param {Stage} stage */
function drawSky({ ctx, left, top, width, tick }) {
  const sky = ctx.createLinearGradient(0, -22, 0, 0);
  sky.addColorStop(0, "#6fb3cf");
  sky.addColorStop(1, "#f6e7c8");
  ctx.fillStyle = sky;
  ctx.beginPath();
  ctx.moveTo(left - 1, top - 2);
  for (let x = Math.floor(left) - 1; x < left + width + 2; x++) {
    ctx.lineTo(x, 0.25 * Math.sin(x * 0.45 + tick / 30) + 0.15 * Math.sin(x * 0.19 - tick / 47));
  }
  ctx.lineTo(left + width + 2, top - 2);
  ctx.fill();
}
