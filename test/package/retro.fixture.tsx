import { createSave, Rect, script, until, useInput } from "solid-playfield";
import { ChipMusic, createTcp, Print, RetroMode, TextScreen } from "solid-playfield/retro";

const TUNE = { version: 1, loop: true, measures: [{ notes: { tune: "C4 E4 G4" } }] };

/** The gold square goes once a word, sent on the right arrow, has come back from `target` and been saved. */
export function Echo(props: { bridge: string; target: string }) {
  const input = useInput();
  const save = createSave({ name: "echo", initial: { heard: "" } });
  const tcp = createTcp({ bridge: props.bridge });
  const call = script(function* () {
    yield until(() => input.down("ArrowRight"));
    void tcp.connect(props.target);
    yield tcp.waitForConnection();
    tcp.send("!");
    yield tcp.waitForData();
    save.set("heard", tcp.readText());
  });
  return (
    <RetroMode palette={false} behaviors={[call]}>
      <TextScreen name="screen" y={40} rows={2}>
        <Print>HEARD {save.data.heard}</Print>
      </TextScreen>
      <Rect x={200} y={300} width={40} height={40} fill="gold" visible={!save.data.heard} />
      <ChipMusic song={TUNE} />
    </RetroMode>
  );
}
