import { toError } from "../../core/errors.js";
import type { Voices } from "../synth/voices.js";
import type { Source } from "../worklet/processor.js";
import { Deck, type Order } from "./deck.js";

/** A frame's orders; or "hush", which stops every deck. */
export type RackMessage = readonly Order[] | "hush";
/** Sent once the first voices are ready, or if some cannot be made. */
export interface RackReply {
  readonly problem?: string;
}

/** Songs past this many at once are silent. */
const MOST_DECKS = 16;
/** Voices that have been let go must run until their fade is over, or the next deck would begin with it. */
const MOST_DRAINED_BLOCKS = 64;

/** Whether a later order leaves any of this one to be done. */
function bringsNews({ jump, sequence, balance, cancel, notes }: Order): boolean {
  return (jump ?? sequence ?? balance ?? cancel ?? notes) !== undefined;
}

/** The decks of one bus, on the audio thread. Voices take time to make, so a deck leaves its own to the next. */
export function createRack(
  open: () => Promise<Voices>,
  sampleRate: number,
  reply: (message: RackReply) => void,
): Source<RackMessage> {
  const decks: { readonly id: number; readonly deck: Deck }[] = [];
  /** The orders of the decks that have no voices yet. */
  const waiting = new Map<number, Order[]>();
  const spare: Voices[] = [];
  let opening = false;
  let scratch: [Float32Array, Float32Array] = [new Float32Array(0), new Float32Array(0)];

  const openMore = (): void => {
    if (opening) return;
    opening = true;
    open().then(
      (voices) => {
        opening = false;
        spare.push(voices);
        reply({});
        seat();
      },
      (error: unknown) => reply({ problem: toError(error).message }),
    );
  };

  const seat = (): void => {
    for (const [id, orders] of waiting) {
      const voices = spare.pop();
      if (!voices) return decks.length < MOST_DECKS ? openMore() : undefined;
      const deck = new Deck(voices, sampleRate, orders[0]!);
      for (const order of orders) deck.obey(order);
      decks.push({ id, deck });
      waiting.delete(id);
    }
  };

  const take = (order: Order): void => {
    const seated = decks.find(({ id }) => id === order.deck);
    if (seated) seated.deck.obey(order);
    else if (order.end) waiting.delete(order.deck);
    else if (waiting.has(order.deck)) {
      const orders = waiting.get(order.deck)!;
      if (!bringsNews(orders.at(-1)!)) orders.pop();
      orders.push(order);
    } else waiting.set(order.deck, [order]);
  };

  const retire = ({ voices }: Deck["player"]): void => {
    voices.reset();
    voices.silence();
    for (let i = 0; i < MOST_DRAINED_BLOCKS && voices.sounding; i++) voices.render(...scratch, 0, scratch[0].length);
    spare.push(voices);
    seat();
  };

  openMore();
  return {
    receive(message) {
      if (message === "hush") {
        waiting.clear();
        for (const { deck } of decks) deck.stop();
      } else for (const order of message) take(order);
      seat();
    },
    fill(left, right) {
      if (scratch[0].length !== left.length) scratch = [new Float32Array(left.length), new Float32Array(left.length)];
      for (let i = decks.length - 1; i >= 0; i--) {
        const { deck } = decks[i]!;
        deck.mix(left, right, scratch);
        if (!deck.over) continue;
        decks.splice(i, 1);
        retire(deck.player);
      }
    },
  };
}
