/** @import {Chart, Frame} from "./protocol.js" */

const EARSHOT = 60;
const MOST_AT_ONCE = 4;

/** Plays each sound of the sea once. */
export class Speaker {
  #muted = localStorage.getItem("muted") === "true";
  #heardUntil = Infinity;

  toggle() {
    this.#muted = !this.#muted;
    localStorage.setItem("muted", `${this.#muted}`);
  }

  /**
   * @param {Frame} frame
   * @param {Chart} chart
   */
  hear(frame, chart) {
    const ear = frame.dashboard?.position;
    const fresh = frame.effects.filter(({ since, effect }) => effect.form === "SOUND" && since > this.#heardUntil);
    this.#heardUntil = frame.tick;
    for (const { effect } of this.#muted ? [] : fresh.slice(0, MOST_AT_ONCE)) {
      const volume = ear ? 1 - Math.hypot(effect.from.x - ear.x, effect.from.y - ear.y) / EARSHOT : 0;
      const address = chart.sounds[effect.text];
      if (address && volume > 0) {
        // A browser plays nothing before the first key or click.
        Object.assign(new Audio(address), { volume }).play().catch(() => {});
      }
    }
  }
}
