// Stops work that takes too much, even in the midst of a loop that never ends: another thread watches, and has the
// debugger end what this one is running. It counts the processor's time, which a busy machine does not add to.
import { Worker } from "node:worker_threads";

export interface Caps {
  readonly cpuSeconds: number;
  /** By which the process may grow. */
  readonly megabytes: number;
  /** By the clock, for a promise that nothing will settle. */
  readonly waitSeconds: number;
}

const WATCHER = `
  const { parentPort, workerData: { caps, current } } = require("node:worker_threads");
  const session = new (require("node:inspector").Session)();
  session.connectToMainThread();
  const read = () => {
    const { user, system } = process.cpuUsage();
    return { cpuSeconds: (user + system) / 1e6, megabytes: process.memoryUsage.rss() / 1e6, waitSeconds: process.uptime() };
  };
  let job = 0;
  let start;
  setInterval(() => {
    const now = read();
    if (job !== (job = Atomics.load(current, 0))) start = now;
    const cap = job > 0 && Object.keys(caps).find((name) => now[name] - start[name] > caps[name]);
    if (!cap || Atomics.compareExchange(current, 0, job, 0) !== job) return;
    if (cap === "waitSeconds") parentPort.postMessage(cap);
    else session.post("Runtime.terminateExecution", () => parentPort.postMessage(cap));
  }, 20);
  parentPort.postMessage("ready");`;

export async function startWatchdog(caps: Caps) {
  const current = new Int32Array(new SharedArrayBuffer(4));
  const worker = new Worker(WATCHER, { eval: true, workerData: { caps, current } });
  let hear: (message: string) => void;
  worker.on("message", (message) => hear(message));
  await new Promise((ready) => (hear = ready));
  let jobs = 0;
  let struck = false;
  return {
    hasStruck: () => struck,
    stop: () => worker.terminate(),
    /** Settles as `work` does, or rejects with the cap that it has passed. */
    capped<T>(work: () => T | Promise<T>): Promise<T> {
      const job = ++jobs;
      return new Promise((resolve, reject) => {
        hear = (cap) => {
          struck = true;
          reject(new Error(`It passed the cap on ${cap}, ${caps[cap]}.`));
        };
        const end = (settle) => (outcome) => Atomics.compareExchange(current, 0, job, 0) === job && settle(outcome);
        // In a task of its own, so that ending it ends nothing of the caller's.
        setImmediate(() => {
          Atomics.store(current, 0, job);
          (async () => work())().then(end(resolve), end(reject));
        });
      });
    },
  };
}
