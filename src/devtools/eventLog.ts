import { AudioDevice } from "../audio/device.js";
import { Contacts } from "../collision/contacts.js";
import type { Engine } from "../core/engine.js";
import { quote } from "../core/errors.js";
import type { CollisionEvent } from "../core/events.js";
import type { PlayerInput } from "../core/recording.js";
import { InputSystem } from "../input/inputSystem.js";
import { isPlayerInput } from "../replay/read.js";
import { ReplayEngine } from "../replay/replayEngine.js";
import { Ring } from "./ring.js";
import { beforePhase, beforeReport, beforeSound, whenServiceExists, type Undo } from "./taps.js";
import { mention, shorten, tidy } from "./wording.js";

export const TOPICS = ["input", "dispatch", "collision", "sound", "error"] as const;
export type Topic = (typeof TOPICS)[number];

/** Of each topic, so that a shower of collisions cannot wash an error away. */
const MOST_PER_TOPIC = 500;
const LONGEST_LINE = 500;

export interface LogLine {
  readonly ordinal: number;
  readonly topic: Topic;
  readonly step: number;
  readonly text: string;
  /** Of the item that it is about. */
  readonly serial: number | undefined;
}

function describeInput(record: PlayerInput): string {
  if ("text" in record) return `${record.type} ${quote(record.text)}`;
  if ("serial" in record) return `${record.type} #${record.serial}`;
  if (record.type === "pad") return `pad ${record.pad} ${record.name || "plugged"} ${tidy(record.value)}`;
  if ("code" in record) return `${record.type} ${[...(record.modifiers ?? []), record.code].join("+")}`;
  const what = record.button ? ` ${record.button}` : record.deltaY ? ` ${tidy(record.deltaY)}` : "";
  return `${record.type}${what} at ${Math.round(record.x)}, ${Math.round(record.y)}`;
}

/** The latest things that have happened in a game. */
export class EventLog {
  /** Rises with every change. */
  revision = 0;
  /** Of the game that it hears. Clearing the log keeps it. */
  firstError: Error | undefined = undefined;
  private readonly rings = new Map(TOPICS.map((topic) => [topic, new Ring<LogLine>(MOST_PER_TOPIC)]));

  /** Oldest first: those of the topics that contain `words`, in any letter case. */
  linesAbout(topics: readonly Topic[], words: string): LogLine[] {
    const wanted = words.trim().toLowerCase();
    return topics
      .flatMap((topic) => this.rings.get(topic)!.toArray())
      .filter(({ text }) => text.toLowerCase().includes(wanted))
      .sort((one, other) => one.ordinal - other.ordinal);
  }

  /** Those that have been dropped too. */
  tallyOf(topic: Topic): number {
    return this.rings.get(topic)!.added;
  }

  forget(): void {
    this.rings.forEach((ring) => ring.forget());
    this.revision++;
  }

  /** Costs nothing until there is an error. */
  hearErrors(engine: Engine): Undo {
    this.firstError = undefined;
    return beforeReport(engine, (error) => {
      this.firstError ??= error;
      this.jot(engine, "error", error.message);
    });
  }

  /** All but errors. */
  hearEvents(engine: Engine): Undo[] {
    const { queue } = engine.service(InputSystem);
    const events = engine.events$.subscribe(({ name, data }) =>
      this.jot(engine, "dispatch", data === undefined ? name : `${name} ${quote(data, LONGEST_LINE)}`),
    );
    return [
      () => events.unsubscribe(),
      // Not through the input's streams, whose subscribers decide which keys the browser keeps.
      beforePhase(engine, "input", () => {
        const recorded = engine instanceof ReplayEngine ? engine.reel?.current.filter(isPlayerInput) : undefined;
        for (const record of (recorded ?? queue.records) as PlayerInput[])
          if (record.type !== "pointerMove") this.jot(engine, "input", describeInput(record));
      }),
      whenServiceExists(engine, Contacts, (contacts) => this.hearContacts(engine, contacts)),
      whenServiceExists(engine, AudioDevice, (device) => this.hearSounds(engine, device)),
    ];
  }

  private hearContacts(engine: Engine, { begin$, end$ }: Contacts): Undo {
    const tell = (verb: string) => (event: CollisionEvent) =>
      this.jot(engine, "collision", `${mention(event.a.node)} ${verb} ${mention(event.b.node)}`, event.a.node.serial);
    const subscription = begin$.subscribe(tell("hits"));
    subscription.add(end$.subscribe(tell("leaves")));
    return () => subscription.unsubscribe();
  }

  private hearSounds(engine: Engine, device: AudioDevice): Undo {
    return beforeSound(device, ({ src, bus, volume }) =>
      this.jot(engine, "sound", `${shorten(src, 120)} on ${bus} at volume ${tidy(volume)}`),
    );
  }

  private jot({ steps: step }: Engine, topic: Topic, text: string, serial?: number): void {
    this.rings.get(topic)!.append({ ordinal: this.revision++, topic, step, text: shorten(text, LONGEST_LINE), serial });
  }
}
