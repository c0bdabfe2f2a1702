/** Takes the place of `Worker`, and only keeps the address. */
class Address {
  readonly href: string;

  constructor(url: URL, _options: { type: "module" }) {
    this.href = url.href;
  }
}

/**
 * Gives the URL of a worklet's module. Bundlers know nothing of worklets, but compile and emit the module of any
 * `new Worker(new URL("./x.js", import.meta.url), { type: "module" })`. So `name` writes just that, with the class
 * that it is given as its parameter `Worker`, and no worker is started.
 *
 * The module and all that it imports must do without the DOM, timers, `fetch`, `URL` and `import()`.
 */
export function locateWorklet(name: (Worker: typeof Address) => Address): string {
  return name(Address).href;
}

/** Starts the processor that the module at `url` registers as `name`. It has no input, and a stereo output. */
export async function startWorklet(
  context: BaseAudioContext,
  url: string,
  name: string,
  processorOptions?: unknown,
): Promise<AudioWorkletNode> {
  if (!context.audioWorklet) throw new Error("Browsers offer AudioWorklet only on https and on localhost.");
  // A context runs each module once, however often it is added.
  await context.audioWorklet.addModule(url);
  return new AudioWorkletNode(context, name, { numberOfInputs: 0, outputChannelCount: [2], processorOptions });
}

/** Ends its processor, which would else run for as long as the page's context does. */
export function stopWorklet(node: AudioWorkletNode | undefined): void {
  node?.port.postMessage(null);
  node?.port.close();
  node?.disconnect();
}
