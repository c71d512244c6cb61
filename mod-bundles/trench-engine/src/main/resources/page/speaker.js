/** @import {Chart, Frame} from "./protocol.js" */

const EARSHOT = 60;
const MOST_AT_ONCE = 4;
const HUM = 0.25;

/** Plays each sound of the sea once, over a hum that sinks with depth. */
export class Speaker {
  #muted = localStorage.getItem("muted") === "true";
  #heardUntil = Infinity;

  /** @type {{gain: GainNode, filter: BiquadFilterNode} | undefined} */
  #hum;

  get muted() {
    return this.#muted;
  }

  /** Starts the hum. A browser allows that only after a key or a click. */
  wake() {
    this.#hum ??= startHum();
  }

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
    if (this.#hum) {
      this.#hum.gain.gain.value = this.#muted ? 0 : HUM;
      this.#hum.filter.frequency.value = 90 + 400 / (1 + (ear?.y ?? 0) / 80);
    }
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

function startHum() {
  const audio = new AudioContext();
  const buffer = new AudioBuffer({ length: 4 * audio.sampleRate, sampleRate: audio.sampleRate });
  buffer.copyToChannel(Float32Array.from({ length: buffer.length }, () => 2 * Math.random() - 1), 0);
  const noise = new AudioBufferSourceNode(audio, { buffer, loop: true });
  const filter = new BiquadFilterNode(audio, { type: "lowpass" });
  const gain = new GainNode(audio, { gain: 0 });
  noise.connect(filter).connect(gain).connect(audio.destination);
  noise.start();
  return { gain, filter };
}
