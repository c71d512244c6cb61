/** @import {Chart, Frame, Vec, Vehicle} from "../protocol.js" */
/** @import {Stage} from "./brush.js" */
import { drawCreature, drawVehicle } from "./bodies.js";
import { drawEffect, drawShot } from "./effects.js";
import { Light } from "./light.js";
import { drawOre, drawRock } from "./rock.js";
import { drawMarks, drawNames, drawThing } from "./things.js";
import { drawWater } from "./water.js";

/** The most of the sea that a window of any shape shows, in metres. */
const VIEW = { width: 72, height: 46 };
const TURNS_PER_SECOND = 10;
const MOST_PIXEL_RATIO = 2;

/** The canvas, with the piloted vehicle in its middle. */
export class Picture {
  #canvas;
  #light = new Light();
  /** @type {Map<number, number>} */
  #facings = new Map();

  /** @param {HTMLCanvasElement} canvas */
  constructor(canvas) {
    this.#canvas = canvas;
  }

  /**
   * How far a point of the window is from the piloted vehicle, in metres.
   *
   * @param {number} x
   * @param {number} y
   * @returns {Vec}
   */
  offsetOf(x, y) {
    return { x: (x - innerWidth / 2) / zoom(), y: (y - innerHeight / 2) / zoom() };
  }

  /**
   * @param {Frame} frame
   * @param {Chart} chart
   * @param {string[]} rows
   * @param {number} seconds since the last picture
   */
  draw(frame, chart, rows, seconds) {
    const piloted = frame.vehicles.find((vehicle) => vehicle.id === frame.dashboard?.id);
    const stage = this.#stage(piloted?.at ?? { x: ((rows[0]?.length ?? 0) * chart.cell) / 2, y: 12 }, frame.tick);
    this.#facings = new Map(frame.vehicles.map((vehicle) => [vehicle.id, this.#turn(vehicle, seconds)]));

    drawWater(stage);
    drawRock(stage, chart, rows);
    drawOre(stage, chart, rows, 1);
    frame.things.forEach((thing) => drawThing(stage, chart, thing, false));
    frame.creatures.forEach((creature) => drawCreature(stage, chart, creature, false));
    this.#light.draw(stage, frame.vehicles);
    drawOre(stage, chart, rows, 0.2);
    frame.things.forEach((thing) => drawThing(stage, chart, thing, true));
    frame.creatures.forEach((creature) => drawCreature(stage, chart, creature, true));
    frame.vehicles.forEach((vehicle) => drawVehicle(stage, chart, vehicle, this.#facings.get(vehicle.id) ?? 1));
    frame.shots.forEach((shot) => drawShot(stage, shot));
    frame.effects.forEach((shown) => drawEffect(stage, shown));
    drawMarks(stage, frame);
    drawNames(stage, frame);
  }

  /**
   * @param {Vehicle} vehicle
   * @param {number} seconds
   */
  #turn(vehicle, seconds) {
    const wanted = Math.cos(vehicle.angle) < 0 ? -1 : 1;
    const facing = this.#facings.get(vehicle.id) ?? wanted;
    return Math.max(-1, Math.min(1, facing + wanted * seconds * TURNS_PER_SECOND));
  }

  /**
   * @param {Vec} middle
   * @param {number} tick
   * @returns {Stage}
   */
  #stage(middle, tick) {
    const ratio = Math.min(devicePixelRatio, MOST_PIXEL_RATIO);
    const [across, down] = [Math.round(innerWidth * ratio), Math.round(innerHeight * ratio)];
    if (this.#canvas.width !== across || this.#canvas.height !== down) {
      Object.assign(this.#canvas, { width: across, height: down });
    }
    const ctx = this.#canvas.getContext("2d", { alpha: false });
    if (!ctx) {
      throw new Error("This browser cannot draw on a canvas.");
    }
    const scale = zoom() * ratio;
    const [width, height] = [across / scale, down / scale];
    const [left, top] = [middle.x - width / 2, middle.y - height / 2];
    ctx.setTransform(scale, 0, 0, scale, -left * scale, -top * scale);
    ctx.lineCap = "round";
    ctx.lineJoin = "round";
    return { ctx, middle, left, top, width, height, tick };
  }
}

/** CSS pixels to a metre. */
function zoom() {
  return Math.max(innerWidth / VIEW.width, innerHeight / VIEW.height);
}
