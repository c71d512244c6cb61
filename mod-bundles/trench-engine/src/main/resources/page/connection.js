/** @import {Send, Update} from "./protocol.js" */

const FIRST_RETRY_MS = 250;
const LONGEST_RETRY_MS = 3000;

/**
 * Keeps a WebSocket open to the game. Commands that are sent while it is down are dropped.
 *
 * @param {(update: Update) => void} onUpdate
 * @param {() => void} onLost
 * @returns {Send}
 */
export function connect(onUpdate, onLost) {
  let retry = FIRST_RETRY_MS;
  let socket = open();

  function open() {
    const opened = new WebSocket(`ws://${location.host}/socket`);
    opened.addEventListener("message", (event) => {
      retry = FIRST_RETRY_MS;
      onUpdate(JSON.parse(event.data));
    });
    opened.addEventListener("close", () => {
      onLost();
      setTimeout(() => (socket = open()), retry);
      retry = Math.min(retry * 2, LONGEST_RETRY_MS);
    });
    return opened;
  }

  return (command) => {
    if (socket.readyState === WebSocket.OPEN) {
      socket.send(JSON.stringify(command));
    }
  };
}
