// The audio thread's side of a worklet. TypeScript has no types for its globals.

declare const sampleRate: number;
declare const AudioWorkletProcessor: new () => { readonly port: MessagePort };
declare function registerProcessor(name: string, processor: unknown): void;

/** What a worklet runs. */
export interface Source<Message> {
  readonly receive: (message: Message) => void;
  /** Fills one block, which comes zeroed. */
  readonly fill: (left: Float32Array, right: Float32Array) => void;
}

export interface Surroundings<Options, Reply> {
  readonly sampleRate: number;
  readonly options: Options;
  readonly reply: (message: Reply) => void;
}

/** Registers a processor, of which each node runs one source until it is sent `null`. */
export function register<Options, Message, Reply>(
  name: string,
  create: (surroundings: Surroundings<Options, Reply>) => Source<Message>,
): void {
  class Processor extends AudioWorkletProcessor {
    private source: Source<Message> | undefined;

    constructor({ processorOptions: options }: { processorOptions: Options }) {
      super();
      this.source = create({ sampleRate, options, reply: (message) => this.port.postMessage(message) });
      this.port.onmessage = ({ data }: MessageEvent<Message | null>): void => {
        if (data === null) this.source = undefined;
        else this.source?.receive(data);
      };
    }

    // Quoted, so that the build keeps the name by which the browser calls it.
    ["process"](_inputs: unknown, outputs: Float32Array[][]): boolean {
      const output = outputs[0]!;
      if (output.length === 2) this.source?.fill(output[0]!, output[1]!);
      return !!this.source;
    }
  }
  registerProcessor(name, Processor);
}
