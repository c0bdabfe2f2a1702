// A small game in many files, each of a kind that an edit must reach.
import { swatch } from "./folder.js";
import { atlas, GROUND, tmx, tsx } from "./levels.js";

export const GAME = {
  "main.tsx": `import { render } from "solid-js/web";
    import { Game, Rect } from "solid-playfield";
    import { Level } from "./Level";
    const Banner = () => <Rect name="banner" fill="red" />;
    render(() => <Game width={320} height={200} ref={(game) => (window.game = game)}><Banner /><Level /></Game>, document.body);`,

  "Level.tsx": `import { For } from "solid-js";
    import { Circle, createCollection, Each, Group, Rect, Sprite } from "solid-playfield";
    import { Physics2D } from "solid-playfield/physics2d";
    import { Tilemap } from "solid-playfield/tilemap";
    import { Hero } from "./Hero";
    import Solid from "./Solid";
    import { Label, Theme } from "./theme";
    import { COIN_SIZE } from "./tuning";
    import sheet from "./art/hero.atlas";
    import map from "./art/cave.tmx";
    const PLACES = [{ x: 10 }, { x: 20 }];
    function Coin(props) { return <Circle name="coin" x={props.x} radius={COIN_SIZE} fill="gold" />; }
    const Purse = (x) => <Coin x={x} />;
    export function Level() {
      const coins = createCollection([30]);
      return (
        <Group name="level">
          <For each={PLACES}>{({ x }) => <Coin x={x} />}</For>
          <Physics2D name="world" gravity={{ x: 0, y: 0 }}>
            <Hero />
            <Rect name="wall" x={100} y={100} width={50} height={50}><Solid /></Rect>
          </Physics2D>
          <Each of={coins}>{Purse}</Each>
          <Theme.Provider value="dark"><Label /></Theme.Provider>
          <Sprite name="picture" src="/picture.png" />
          <Sprite name="framed" src={sheet} frame="idle" />
          <Tilemap name="cave" src={map} />
        </Group>
      );
    }`,

  "Hero.tsx": `import { onCleanup } from "solid-js";
    import { Binding, Collider, every, Rect, useGame, useStream, useUpdate } from "solid-playfield";
    import { Sound, soundEffect } from "solid-playfield/audio";
    import { Body } from "solid-playfield/physics2d";
    import { hop } from "./tuning";
    export function Hero() {
      const width = 10;
      const beat = (what) => () => window.beats?.push(what + width);
      every(1 / 60, beat("timer"));
      useUpdate(beat("update"));
      useStream(useGame().step$, beat("stream"));
      onCleanup(beat("cleanup"));
      return (
        <Rect name="hero" x={200} y={150} width={width} height={10}>
          <Collider /><Body type="kinematic" />
          <Binding input="Space" run={hop} />
          <Sound src={soundEffect("coin")} playing loop ref={(sound) => (window.sounds ??= []).push(sound)} />
        </Rect>
      );
    }`,

  "Solid.tsx": `import { Collider, useCollisions } from "solid-playfield";
    export default function () { window.collisions = useCollisions(); return <Collider shape={{ radius: 5 }} />; }`,

  "theme.tsx": `import { createContext, useContext } from "solid-js";
    import { Text } from "solid-playfield";
    export const Theme = createContext("light");
    export const Label = () => <Text name="label" text={"theme " + useContext(Theme)} />;`,

  "tuning.ts": `export const COIN_SIZE = 4;
    export const hop = (item) => void (item.y -= 10);`,

  "public/picture.png": swatch(1, 4),
  "art/hero.atlas": atlas("hero.png"),
  "art/hero.png": swatch(2),
  "art/cave.tmx": tmx(`<tileset firstgid="1" source="rock.tsx"/>${GROUND}`),
  "art/rock.tsx": tsx("hero.png"),
};
