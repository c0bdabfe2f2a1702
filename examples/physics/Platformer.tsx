import { createSignal, Show, type JSX } from "solid-js";
import {
  BitmapText,
  Camera,
  Collider,
  createActions,
  Group,
  NineSlice,
  Parallax,
  Particles,
  repeat,
  sequence,
  Sprite,
  TilingSprite,
  tween,
  wait,
  type ParticlesItem,
  type SpriteItem,
} from "solid-playfield";
import { Body, Character, Physics2D } from "solid-playfield/physics2d";
import { Tilemap, TileObject, type MapObjectProps } from "solid-playfield/tilemap";
import hills from "../art/maps/hills.tmx";
import { font, fox, kit } from "../topics/meadow.js";
import { AMBER } from "../topics/palette.js";

const LEVEL = { x: 0, y: 0, width: 1152, height: 224 };

function Fox(props: MapObjectProps): JSX.Element {
  const actions = createActions({
    left: ["ArrowLeft", "KeyA", "PadLeftStickLeft"],
    right: ["ArrowRight", "KeyD", "PadLeftStickRight"],
    down: ["ArrowDown", "KeyS", "PadLeftStickDown"],
    jump: ["Space", "ArrowUp", "KeyW", "PadSouth"],
  });
  let legs!: Character;
  let look!: SpriteItem;
  let dust!: ParticlesItem;
  const spring = (scaleX: number, scaleY: number): void => {
    Object.assign(look, { scaleX, scaleY });
    look.run(tween({ scaleX: 1, scaleY: 1 }, 0.18, "easeOutQuad"));
    dust.emit(6);
  };
  const steer = (): void => {
    const way = actions.axis("left", "right");
    const { item } = legs;
    legs.move({ x: 115 * way });
    if (actions.pressed("jump")) legs.jump(310);
    if (actions.released("jump")) legs.endJump();
    if (actions.pressed("down")) legs.dropThrough();
    if (way !== 0) look.parent!.scaleX = Math.sign(way);
    look.animation = !legs.grounded ? "jump" : Math.abs(legs.velocity.x) > 10 ? "run" : "idle";
    item.x = Math.max(8, Math.min(LEVEL.width - 8, item.x));
    if (item.y > LEVEL.height + 60) item.teleport(props.x, props.y - 80);
  };
  return (
    <Group name="fox" x={props.x} y={props.y} onUpdate={steer}>
      <Collider layer="fox" shape={{ radius: 7, y: -7 }} />
      <Character
        ref={legs}
        gravityScale={1.8}
        fallGravityScale={1.4}
        maxFallSpeed={340}
        acceleration={1100}
        airAcceleration={750}
        pushForce={160}
        onJump={() => spring(0.8, 1.2)}
        onLand={({ speed }) => speed > 120 && spring(1.25, 0.75)}
      />
      <Particles
        ref={(item) => (dust = item)}
        rate={0}
        lifetime={0.3}
        speed={[15, 40]}
        direction={[190, 350]}
        size={2}
        shape="square"
        color="#fff3e0"
      />
      <Group>
        <Sprite ref={(item) => (look = item)} src={fox} animation="idle" anchor={{ x: 0.5, y: 23 / 24 }} />
      </Group>
    </Group>
  );
}

function Crate(props: MapObjectProps): JSX.Element {
  return (
    <TileObject {...props} tags={["crate"]}>
      <Body friction={0.5} />
    </TileObject>
  );
}

function Ferry(props: MapObjectProps<{ reach: number }>): JSX.Element {
  const to = (x: number): ReturnType<typeof tween> => sequence(tween({ x }, 2.6, "easeInOutSine"), wait(0.6));
  const shuttle = repeat(sequence(to(props.x + props.properties.reach), to(props.x)));
  return (
    <NineSlice
      name="ferry"
      src={kit}
      frame="button"
      x={props.x}
      y={props.y}
      width={props.width}
      height={props.height}
      behaviors={[shuttle]}
    >
      <Body type="kinematic" friction={1} />
    </NineSlice>
  );
}

function Backdrop(props: { frame: string; y: number; factor: number }): JSX.Element {
  return (
    <Parallax factor={{ x: props.factor, y: 0.5 }}>
      <TilingSprite src={kit} frame={props.frame} anchor={{ x: 0, y: 1 }} y={props.y} width={LEVEL.width} />
    </Parallax>
  );
}

export function Platformer(): JSX.Element {
  const [score, setScore] = createSignal(0);
  const Coin = (props: MapObjectProps): JSX.Element => {
    const [state, setState] = createSignal("coin");
    return (
      <Show when={state() !== "gone"}>
        <Sprite
          src={kit}
          x={props.x}
          y={props.y}
          animation={state()}
          mode={state() === "spark" ? "once" : "loop"}
          onCollisionBegin={() => state() === "coin" && (setState("spark"), setScore(score() + 1))}
          onAnimationEnd={() => setState("gone")}
        >
          <Collider mask="fox" />
        </Sprite>
      </Show>
    );
  };
  return (
    <>
      <Camera follow="fox" smoothing={0.12} deadZone={{ width: 24, height: 60 }} bounds={LEVEL}>
        <Backdrop frame="peaks" y={176} factor={0.1} />
        <Backdrop frame="clouds" y={90} factor={0.2} />
        <Backdrop frame="hills" y={210} factor={0.4} />
        <Physics2D>
          <Tilemap
            src={hills}
            solid={["Ground", "Planks"]}
            objects={{ fox: Fox, coin: Coin, crate: Crate, ferry: Ferry }}
          />
        </Physics2D>
      </Camera>
      <NineSlice src={kit} frame="panel" x={28} y={16} width={44} height={22}>
        <Sprite src={kit} frame="coin" x={-10} />
        <BitmapText name="score" src={font} text={score()} x={8} fill={AMBER} />
      </NineSlice>
    </>
  );
}
