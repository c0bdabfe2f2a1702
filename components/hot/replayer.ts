import type { Engine } from "../../src/core/engine.js";
import type { Recording } from "../../src/core/recording.js";
import { controllerFor } from "../main/controller.js";
import { Home, type Mounting } from "../main/mounting.js";

const STORAGE_KEY = "solid-playfield:hot";

/** One of the page's games, through the edits that make its `<Game>` anew and through reloads of the page. */
interface Seat {
  occupant?: Mounting;
  /** The input that it has yet to be given. Kept while the code is broken. */
  owedInput?: Recording;
}

function seatsFromLastPage(): Seat[] {
  try {
    const stored = JSON.parse(sessionStorage.getItem(STORAGE_KEY) ?? "[]") as Recording[];
    // A reload by hand starts afresh.
    sessionStorage.removeItem(STORAGE_KEY);
    return stored.map((owedInput) => ({ owedInput }));
  } catch {
    return [];
  }
}

const isVacant = ({ occupant }: Seat): boolean => !occupant || occupant.unmounted;
const isRecording = (seat: Seat): boolean => !isVacant(seat) && controllerFor(seat.occupant!).records;

function inputOf(seat: Seat): Recording | undefined {
  if (seat.owedInput || !isRecording(seat)) return seat.owedInput;
  const controller = controllerFor(seat.occupant!);
  return controller.mode === "live" ? controller.recording() : undefined;
}

/** Plays each recording game's input so far into the edited code. */
export class Replayer {
  private seats = seatsFromLastPage();

  /** Called for each new engine, as it mounts. */
  welcome(engine: Engine): void {
    const { mounting } = engine.service(Home);
    if (this.seats.some(({ occupant }) => occupant === mounting)) return;
    const seat = this.seats.find((one) => isVacant(one) && one.owedInput);
    if (!seat) return void this.seats.push({ occupant: mounting });
    seat.occupant = mounting;
    queueMicrotask(() => {
      const controller = controllerFor(mounting);
      if (!controller.records) seat.owedInput = undefined;
      if (!seat.owedInput || engine.over) return;
      // The edit may have been to the props of <Game>.
      const { options, seed } = controller.recording();
      seat.owedInput = { ...seat.owedInput, options, ...(mounting.props.seed !== undefined && { seed }) };
      this.catchUp(seat).catch(reportError);
    });
  }

  /** Takes the input so far, and gives the function that plays it again once the edit is in. */
  noteInput(): () => void {
    this.seats = this.seats.filter((seat) => !isVacant(seat) || seat.owedInput);
    for (const seat of this.seats) seat.owedInput = inputOf(seat);
    const recorded = this.seats.filter(isRecording).map((seat) => [seat, seat.occupant!] as const);
    return () => {
      for (const [seat, mounting] of recorded.filter(([, { unmounted }]) => !unmounted)) {
        // Without input of its own, it is showing a recording, and goes on doing so.
        (seat.owedInput ? this.catchUp(seat) : controllerFor(mounting).rerun()).catch(reportError);
      }
    };
  }

  keepForNextPage(): void {
    try {
      sessionStorage.setItem(STORAGE_KEY, JSON.stringify(this.seats.flatMap((seat) => inputOf(seat) ?? [])));
    } catch (error) {
      console.warn("The input so far could not be kept across the reload.", error);
    }
  }

  private async catchUp(seat: Seat): Promise<void> {
    const { occupant, owedInput } = seat;
    const controller = controllerFor(occupant!);
    await controller.load(owedInput!, { step: Infinity, ignoreChecksums: true });
    if (seat.occupant !== occupant || occupant!.unmounted) return;
    await controller.takeOver();
    seat.owedInput = undefined;
  }
}
