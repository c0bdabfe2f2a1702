import { Circle, Polygon, Rect, useGame } from "solid-playfield";
import { Body, Character, HingeJoint, Physics2D } from "solid-playfield/physics2d";

const WEDGE = [
  [-14, 10],
  [16, 8],
  [0, -2],
  [-3, -16],
].map(([x, y]) => ({ x, y }));

/** Shapes that tumble into a bin with a paddle wheel, where a difference in the last bit soon shows. */
export function Pile() {
  const { range } = useGame().random;
  const piece = (i) => {
    const pose = { tags: ["piece"], x: range(-150, 150), y: -40 - 12 * i, rotation: range(0, 360) };
    const body = () => <Body friction={range(0, 1)} restitution={range(0, 0.6)} angularVelocity={range(-200, 200)} />;
    if (i % 3 === 0)
      return <Circle {...pose} radius={range(6, 14)} children={<Body friction={0.4} restitution={0.5} />} />;
    return i % 3 === 1 ? (
      <Rect {...pose} width={range(10, 40)} height={14} children={body()} />
    ) : (
      <Polygon {...pose} points={WEDGE} children={body()} />
    );
  };
  return (
    <Physics2D>
      <Rect y={210} width={420} height={20} children={<Body type="static" friction={0.5} />} />
      {[-200, 200].map((x) => (
        <Rect x={x} y={-800} width={20} height={2000} children={<Body type="static" />} />
      ))}
      <Rect name="paddle" y={120} width={140} height={10} children={<Body mass={5} />} />
      <HingeJoint b="paddle" motor={{ speed: 90 }} />
      <Rect x={-170} y={180} width={16} height={30} children={<Character ref={(hero) => hero.move({ x: 5 })} />} />
      {Array.from({ length: 120 }, (_, i) => piece(i))}
    </Physics2D>
  );
}
