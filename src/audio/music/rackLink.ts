import type { FileAsset } from "../../assets/anyAsset.js";
import { nameOf } from "../../assets/files.js";
import { PlayfieldError } from "../../core/errors.js";
import type { Output } from "../device.js";
import { locateWorklet, startWorklet, stopWorklet } from "../worklet/locate.js";
import type { Order } from "./deck.js";
import type { RackMessage, RackReply } from "./rack.js";

async function startRack(context: AudioContext, soundFont: FileAsset | undefined): Promise<AudioWorkletNode> {
  if (!soundFont) {
    const url = locateWorklet(
      (Worker) => new Worker(new URL("./synth.worklet.js", import.meta.url), { type: "module" }),
    );
    return startWorklet(context, url, "playfield-synth");
  }
  const url = locateWorklet(
    (Worker) => new Worker(new URL("./soundFont.worklet.js", import.meta.url), { type: "module" }),
  );
  const bytes = new Uint8Array(await soundFont.file.arrayBuffer());
  return startWorklet(context, url, "playfield-sound-font", { bytes, name: nameOf(soundFont.url) });
}

/** The page's end of a rack. */
export class RackLink {
  private readonly bus: string;
  readonly soundFont: FileAsset | undefined;
  /** Whether the rack has voices, and takes orders. */
  ready = false;
  /** Settles when it is ready or closed. A `PlayfieldError` means a bad SoundFont, and any other error no worklet. */
  readonly opened: Promise<void>;
  readonly outbox: Order[] = [];
  private node: AudioWorkletNode | undefined = undefined;
  private closed = false;

  constructor(output: Promise<Output | undefined>, bus: string, soundFont: FileAsset | undefined) {
    this.bus = bus;
    this.soundFont = soundFont;
    this.opened = output.then((opened) => opened && this.open(opened));
  }

  serves(bus: string, soundFont: FileAsset | undefined): boolean {
    return bus === this.bus && soundFont === this.soundFont;
  }

  send(): void {
    if (this.outbox.length > 0) this.post(this.outbox.splice(0));
  }

  hush(): void {
    this.send();
    this.post("hush");
  }

  close(): void {
    stopWorklet(this.node);
    this.closed = true;
    this.ready = false;
    this.node = undefined;
  }

  private post(message: RackMessage): void {
    this.node?.port.postMessage(message);
  }

  private async open(output: Output): Promise<void> {
    const node = (this.node = await startRack(output.context, this.soundFont));
    if (this.closed) return this.close();
    node.connect(output.input(this.bus));
    await new Promise<void>((resolve, reject) => {
      node.onprocessorerror = (): void => reject(new Error("The synthesizer could not start."));
      node.port.onmessage = ({ data }: MessageEvent<RackReply>): void =>
        data.problem ? reject(new PlayfieldError("asset-corrupt", data.problem)) : resolve();
    });
    this.ready = !this.closed;
  }
}
