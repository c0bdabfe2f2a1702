import { createEffect, createMemo, untrack, type Accessor } from "solid-js";
import { offerDownload } from "../../src/core/download.js";
import { PlayfieldError, quote } from "../../src/core/errors.js";
import { Loop } from "../../src/core/loop.js";
import { LARGEST_RECORDING, readRecording } from "../../src/replay/read.js";
import type { Controller } from "../main/controller.js";
import type { Inspector } from "./inspector.js";

/** What the timeline's controls do to the game. */
export class Transport {
  readonly controller: Controller;
  readonly isSeeking: Accessor<boolean>;
  readonly isReplaying: Accessor<boolean>;
  /** The time scale that was chosen in the panel, and the one that the game had before. */
  private pace: [chosen: number, former: number] | undefined = undefined;
  private readonly inspector: Inspector;

  constructor(controller: Controller, inspector: Inspector) {
    this.controller = controller;
    this.inspector = inspector;
    this.isSeeking = createMemo(() => controller.mode === "seeking");
    this.isReplaying = createMemo(() => controller.mode !== "live");
    // A restart, and the recording's own changes of pace on the way, have undone the choice.
    createEffect(() => {
      const engine = inspector.inspected();
      if (!this.isSeeking() && this.pace) engine.configure("timeScale", this.pace[0]);
    });
  }

  choosePace(timeScale: number): void {
    const { engine } = this.controller;
    this.pace = [timeScale, this.pace?.[1] ?? engine.settings.timeScale];
    engine.configure("timeScale", timeScale);
    this.inspector.look();
  }

  /** At the end of a replay, the only way on is the player's. */
  togglePause(): void {
    const { controller } = this;
    if (!controller.paused) controller.pause();
    else if (this.isReplaying() && controller.step === controller.length) this.playFromHere();
    else controller.resume();
  }

  stepOn(): void {
    const { controller } = this;
    if (controller.step < controller.length) return this.goToStep(controller.step + 1);
    void this.inspector.attempt(async () => {
      if (this.isReplaying()) await this.leaveReplay();
      controller.pause();
      controller.engine.service(Loop).step();
    });
  }

  goToStep(step: number): void {
    void this.inspector.attempt(() => this.controller.seek(Math.max(0, step)));
  }

  /** Leaves the game paused, if the replay was. */
  leaveReplay(): Promise<void> {
    if (this.controller.paused) this.controller.pause();
    return this.controller.takeOver();
  }

  playFromHere(): void {
    void this.inspector.attempt(async () => {
      await this.controller.takeOver();
      this.controller.resume();
      this.inspector.focusGame();
    });
  }

  restartGame(): void {
    void this.inspector.attempt(() => this.controller.restart());
  }

  downloadRecording(): void {
    void this.inspector.attempt(() => offerDownload("recording.json", JSON.stringify(this.controller.recording())));
  }

  /** The file is checked through before the game is touched. */
  openRecording(file: File | undefined): void {
    if (!file) return;
    void this.inspector.attempt(async () => {
      if (file.size > LARGEST_RECORDING) {
        const problem = `${quote(file.name)} is larger than ${LARGEST_RECORDING} bytes`;
        throw new PlayfieldError("bad-recording", `${problem}. Give a file that the inspector has downloaded.`);
      }
      await this.controller.load(readRecording(await file.arrayBuffer(), file.name));
      return `Playing ${file.name}.`;
    });
  }

  /** For when the inspector leaves a game that goes on. */
  handBack(endsReplay: boolean): void {
    if (this.pace) untrack(() => this.controller.engine).configure("timeScale", this.pace[1]);
    if (endsReplay) void this.controller.takeOver();
  }
}
