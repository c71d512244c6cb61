/** @import {Door, Identity, Send, Update} from "./protocol.js" */

const FIRST_RETRY_MS = 250;
const LONGEST_RETRY_MS = 3000;
const PING_MS = 2000;

/**
 * Keeps a WebSocket open to the game. Commands that are sent while it is down are dropped.
 *
 * @param {(update: Update) => void} onUpdate
 * @param {() => void} onLost
 * @param {(door: Door) => Promise<Identity>} identify asks the player who they are, and says why
 * @returns {Send}
 */
export function connect(onUpdate, onLost, identify) {
  const join = new URLSearchParams(location.search).has("join") ? "?join" : "";
  let retry = FIRST_RETRY_MS;
  let lastSent = 0;
  /** @type {Identity | undefined} */
  let identity;
  let socket = open();

  function open() {
    const opened = new WebSocket(`${location.protocol.replace("http", "ws")}//${location.host}/socket${join}`);
    /** @type {Door | undefined} */
    let shut;
    opened.addEventListener("message", (event) => {
      /** @type {Update | {door: Door}} */
      const message = JSON.parse(event.data);
      if (!("door" in message)) {
        retry = FIRST_RETRY_MS;
        // Sent from here, because a browser slows the timers of a tab that is out of sight.
        if (performance.now() - lastSent > PING_MS) {
          send({ type: "ping" });
        }
        onUpdate(message);
      } else if (message.door.cause === "ASK" && identity) {
        send({ type: "join", ...identity });
      } else if (message.door.cause !== "LOST") {
        shut = message.door;
        opened.close();
      }
    });
    opened.addEventListener("close", async () => {
      onLost();
      if (shut) {
        identity = await identify(shut);
        socket = open();
      } else {
        setTimeout(() => (socket = open()), retry);
        retry = Math.min(retry * 2, LONGEST_RETRY_MS);
      }
    });
    return opened;
  }

  /** @type {Send} */
  function send(command) {
    if (socket.readyState === WebSocket.OPEN) {
      lastSent = performance.now();
      socket.send(JSON.stringify(command));
    }
  }

  return send;
}
