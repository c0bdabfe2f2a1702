import { For, type JSX } from "solid-js";
import { Circle, Line, Rect, Text, useGame, type Vector } from "solid-playfield";
import { Body, DistanceJoint, HingeJoint, SliderJoint, SpringJoint, WeldJoint } from "solid-playfield/physics2d";
import { AMBER, INK, LIME, QUIET, ROSE, SKY, SLATE, VIOLET } from "../topics/palette.js";

/** Draws from a point to an item, straight or in coils. */
function Cord(props: { from: Vector; to: string; coils?: number }): JSX.Element {
  const game = useGame();
  const path = (to: Vector): Vector[] => {
    const { from, coils = 0 } = props;
    return Array.from({ length: 2 * coils + 2 }, (_, i) => {
      const share = i / (2 * coils + 1);
      const aside = i === 0 || share === 1 ? 0 : i % 2 ? 8 : -8;
      return { x: from.x + (to.x - from.x) * share + aside, y: from.y + (to.y - from.y) * share };
    });
  };
  return <Line stroke={QUIET} strokeWidth={2} onUpdate={(line) => (line.points = path(game.find(props.to)!))} />;
}

function Label(props: { x: number; y: number; text: string }): JSX.Element {
  return <Text {...props} fontSize={15} fill={QUIET} />;
}

function Cradle(): JSX.Element {
  return (
    <For each={[0, 1, 2, 3, 4]}>
      {(i) => {
        const hook = { x: 150 + 36.1 * i, y: 60 };
        return [
          <Cord from={hook} to={`ball ${i}`} />,
          <Circle name={`ball ${i}`} x={hook.x - (i === 0 ? 90 : 0)} y={i === 0 ? 180 : 210} radius={18} fill={INK}>
            <Body restitution={1} />
          </Circle>,
          <DistanceJoint b={`ball ${i}`} anchor={hook} />,
        ];
      }}
    </For>
  );
}

export function JointShow(): JSX.Element {
  return (
    <>
      <Label x={222} y={36} text="DistanceJoint" />
      <Cradle />

      <Label x={500} y={36} text="SpringJoint" />
      <Cord from={{ x: 500, y: 60 }} to="weight" coils={7} />
      <Rect name="weight" x={500} y={140} width={44} height={44} radius={6} fill={LIME} children={<Body />} />
      <SpringJoint b="weight" anchor={{ x: 500, y: 60 }} frequency={0.5} dampingRatio={0.01} />

      <Label x={680} y={36} text="HingeJoint, with limits" />
      <Rect
        name="flap"
        x={680}
        y={110}
        width={120}
        height={16}
        radius={8}
        fill={SKY}
        children={<Body restitution={0.3} />}
      />
      <Circle x={628} y={110} radius={4} fill={SLATE} />
      <HingeJoint b="flap" anchor={{ x: 628, y: 110 }} limits={{ min: -30, max: 50 }} />

      <Label x={270} y={330} text="A motor, two hinges and a SliderJoint" />
      <Rect x={330} y={430} width={190} height={52} radius={8} fill={SLATE} />
      <Circle name="mill" x={130} y={430} radius={60} fill={VIOLET} children={<Body />} />
      <Rect name="piston" x={360} y={430} width={50} height={40} radius={5} fill={ROSE} children={<Body />} />
      <Rect name="rod" x={267.5} y={430} width={199} height={14} radius={7} fill={INK} children={<Body />} />
      <HingeJoint b="mill" motor={{ speed: 90 }} />
      <HingeJoint a="mill" b="rod" anchor={{ x: 175, y: 430 }} />
      <HingeJoint a="rod" b="piston" />
      <SliderJoint b="piston" />

      <Label x={650} y={330} text="WeldJoint, which can break" />
      <Rect name="post" x={580} y={480} width={24} height={180} fill={SLATE} children={<Body type="static" />} />
      <Rect
        name="shelf"
        x={652}
        y={420}
        width={120}
        height={18}
        radius={4}
        fill={AMBER}
        children={<Body friction={0.6} />}
      />
      <WeldJoint a="post" b="shelf" anchor={{ x: 592, y: 420 }} breakForce={12_000} />
    </>
  );
}
