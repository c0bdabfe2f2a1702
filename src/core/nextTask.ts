/**
 * Settles once every promise that can has run its callbacks. Not by a timer, which a hidden tab slows to one a second,
 * and a test may have faked.
 */
export function nextTask(): Promise<void> {
  if (typeof MessageChannel !== "function") return Promise.resolve();
  return new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = (): void => (port1.close(), resolve());
    port2.postMessage(0);
  });
}
