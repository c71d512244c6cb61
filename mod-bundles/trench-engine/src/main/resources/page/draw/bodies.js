/** @import {ArmPose, Blueprint, Chart, Creature, SubPose, Vehicle} from "../protocol.js" */
/** @import {Stage} from "./brush.js" */
import { css } from "../colour.js";
import { fillShapes, halo, pathOf, posed } from "./brush.js";
import { drawSprite } from "./sprites.js";

const PLAIN_TOOL = "M-.7 -.32H.5V-.2H.7V.2H.5V.32H-.7Z";
const INERT_COLOUR = 0x5d7480;

/**
 * @param {Stage} stage
 * @param {Chart} chart
 * @param {Creature} creature
 * @param {boolean} glowing whether to draw the shapes that glow, which go over the darkness, or the others
 */
export function drawCreature({ ctx, tick }, chart, creature, glowing) {
  const look = chart.creatures[creature.kind];
  if (!look) {
    return;
  }
  const sprite = chart.sprites[creature.kind];
  if (sprite && drawSprite(ctx, sprite, creature, glowing)) {
    return;
  }
  const glow = look.shapes.find((shape) => shape.glows);
  if (glowing && glow) {
    halo(ctx, creature.at, 3, glow.colour, 0.25);
  }
  posed(ctx, creature.at, creature.angle, () => {
    ctx.transform(1, 0.08 * Math.sin(tick / 7 + creature.id), 0, 1, 0, 0);
    fillShapes(ctx, look.shapes.filter((shape) => shape.glows === glowing));
  });
}

/**
 * @param {Stage} stage
 * @param {Chart} chart
 * @param {Vehicle} vehicle
 * @param {number} facing from -1 for west to 1 for east
 */
export function drawVehicle(stage, chart, vehicle, facing) {
  const { ctx } = stage;
  const blueprint = chart.vehicles.find((kind) => kind.id === vehicle.kind)?.blueprint;
  if (!blueprint) {
    return;
  }
  posed(ctx, vehicle.at, 0, () => {
    ctx.save();
    ctx.scale(facing, 1);
    drawBlocks(ctx, blueprint);
    ctx.restore();
    drawSubs(ctx, blueprint, vehicle.subs);
    vehicle.arms.forEach((arm) => drawArm(stage, chart, arm));
  });
}

/**
 * @param {CanvasRenderingContext2D} ctx
 * @param {Blueprint} blueprint
 */
function drawBlocks(ctx, blueprint) {
  for (const { at, block } of blueprint.blocks) {
    posed(ctx, at, 0, () => fillShapes(ctx, block.look.shapes));
  }
}

/**
 * @param {CanvasRenderingContext2D} ctx
 * @param {Blueprint} parent
 * @param {SubPose[]} poses
 */
function drawSubs(ctx, parent, poses) {
  parent.subs.forEach(({ blueprint }, index) => {
    const pose = poses[index];
    if (pose?.present) {
      posed(ctx, pose.offset, 0, () => drawSubs(ctx, blueprint, pose.subs));
      posed(ctx, pose.offset, pose.angle, () => drawBlocks(ctx, blueprint));
    }
  });
}

/**
 * @param {Stage} stage
 * @param {Chart} chart
 * @param {ArmPose} arm
 */
function drawArm({ ctx, tick }, chart, { part, shoulder, tip, held, model }) {
  const elbow = { x: (shoulder.x * 2 + tip.x) / 3, y: (shoulder.y * 2 + tip.y) / 3 + 0.7 };
  ctx.beginPath();
  [shoulder, elbow, tip].forEach(({ x, y }) => ctx.lineTo(x, y));
  ctx.strokeStyle = "#22323b";
  ctx.lineWidth = 0.5;
  ctx.stroke();
  ctx.strokeStyle = "#8fa3ad";
  ctx.lineWidth = 0.24;
  ctx.stroke();
  const shake = held ? 0.05 * Math.sin(tick * 2) : 0;
  posed(ctx, tip, Math.atan2(tip.y - shoulder.y, tip.x - shoulder.x) + shake, () => {
    const tool = pathOf(model || PLAIN_TOOL);
    ctx.strokeStyle = "#22323b";
    ctx.stroke(tool);
    ctx.fillStyle = css(chart.parts.find((each) => each.id === part)?.colour ?? INERT_COLOUR);
    ctx.fill(tool);
  });
}
