/** @import {Frame, Pose} from "./protocol.js" */
import { TICKS_PER_SECOND } from "./protocol.js";

/** How far the picture runs behind the newest frame, so that there is always a later one to move towards. */
const DELAY_TICKS = 4;
const SNAP_TICKS = 30;
const KEPT_FRAMES = 20;
const LONGEST_GLIDE_METRES = 15;

/** Turns the server's frames into a picture for any moment between them. */
export class Timeline {
  /** @type {Frame[]} */
  #frames = [];
  #clock = 0;

  /** @param {Frame} frame */
  add(frame) {
    this.#frames = [...this.#frames.filter((kept) => kept.tick < frame.tick), frame].slice(-KEPT_FRAMES);
  }

  /**
   * @param {number} seconds since the last call
   * @returns {Frame | undefined} with a fractional tick
   */
  advance(seconds) {
    const newest = this.#frames.at(-1);
    if (!newest || newest.paused) {
      return newest;
    }
    this.#clock += seconds * TICKS_PER_SECOND;
    const behind = newest.tick - DELAY_TICKS - this.#clock;
    this.#clock += Math.abs(behind) > SNAP_TICKS ? behind : behind * Math.min(1, seconds * 3);

    const next = this.#frames.find((frame) => frame.tick >= this.#clock) ?? newest;
    const last = this.#frames.findLast((frame) => frame.tick < this.#clock) ?? next;
    const part = next === last ? 1 : (this.#clock - last.tick) / (next.tick - last.tick);
    return {
      ...next,
      tick: this.#clock,
      vehicles: glide(last.vehicles, next.vehicles, part),
      creatures: glide(last.creatures, next.creatures, part),
      things: glide(last.things, next.things, part),
      shots: glide(last.shots, next.shots, part),
    };
  }
}

/**
 * @template {Pose} P
 * @param {P[]} before
 * @param {P[]} after
 * @param {number} part
 * @returns {P[]}
 */
function glide(before, after, part) {
  const earlier = new Map(before.map((pose) => [pose.id, pose]));
  return after.map((to) => {
    const from = earlier.get(to.id);
    if (!from || Math.hypot(to.at.x - from.at.x, to.at.y - from.at.y) > LONGEST_GLIDE_METRES) {
      return to;
    }
    const turn = Math.atan2(Math.sin(to.angle - from.angle), Math.cos(to.angle - from.angle));
    return {
      ...to,
      at: { x: from.at.x + (to.at.x - from.at.x) * part, y: from.at.y + (to.at.y - from.at.y) * part },
      angle: from.angle + turn * part,
    };
  });
}
