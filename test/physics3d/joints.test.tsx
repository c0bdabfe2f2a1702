import { createSignal, For, Show } from "solid-js";
import { BallJoint3D, HingeJoint3D, Joint3D, SliderJoint3D, WeldJoint3D } from "solid-playfield/physics3d";
import { Euler, Quaternion, Vector3 } from "three";
import { describe, expect, it } from "vitest";
import { near, refusal } from "../support/start.js";
import { Ball, Crate, error, Floor, G, periodOf, radians, simulate, size, WEIGHTLESS } from "./support.js";

const AXES = ["x", "y", "z"];
const ZERO = { x: 0, y: 0, z: 0 };
const FREE = { x: "free", y: "free", z: "free" };

/** The crate, held to the world by a joint. */
async function held(props, crate = {}, world = WEIGHTLESS, Joint = Joint3D) {
  let joint;
  const made = await simulate(() => [<Crate {...crate} />, <Joint ref={joint} b="crate" {...props} />], world);
  return { ...made, joint, crate: made.get("crate"), body: made.body("crate") };
}

describe.each(AXES)("the axis %s", (axis) => {
  const shove = { velocity: { x: 1, y: 1, z: 1 }, angularVelocity: { x: 50, y: 50, z: 50 } };

  it("alone slides when it is free", async () => {
    const { play, crate, joint } = await held({ linear: { [axis]: "free" } }, { body: shove });
    play.advance(2);
    expect(crate).toMatchObject(near({ ...ZERO, [axis]: 2 }, 4));
    expect(joint.offset).toEqual(near({ ...ZERO, [axis]: 2 }, 4));
    expect(size(crate.rotation)).toBeLessThan(1e-3);
  });

  it("is a hinge that a motor takes round and round, under an uneven load", async () => {
    const { trace, joint, body } = await held(
      { anchor: ZERO, angular: { [axis]: { motor: { speed: 200 } } } },
      { x: 1, y: 0.7, z: -0.4 },
      {},
    );
    const series = trace(4, () => [joint.angles, body.angularVelocity]);
    for (const [, spin] of series.slice(5)) expect(size({ ...spin, [axis]: spin[axis] - 200 })).toBeLessThan(1);
    expect(series.at(-1)[0]).toEqual(near({ ...ZERO, [axis]: 800 }, -0.5));
  });

  it.each([
    [-120, 150],
    [-400, 270],
  ])("is a hinge that stops at %i° and %i°", async (min, max) => {
    const { play, joint, body, crate } = await held({ angular: { [axis]: { min, max } } });
    for (const limit of [max, min]) {
      body.angularVelocity = { [axis]: Math.sign(limit) * 900 };
      play.advance(1);
      expect(joint.angles).toEqual(near({ ...ZERO, [axis]: limit }, 1));
      const expected = new Quaternion().setFromAxisAngle(new Vector3().copy({ ...ZERO, [axis]: 1 }), radians(limit));
      expect(expected.angleTo(new Quaternion(...Object.values(crate.quaternion)))).toBeLessThan(0.002);
    }
  });

  it("alone stays still when it is locked and the others tumble", async () => {
    const { trace, joint } = await held(
      { angular: { ...FREE, [axis]: "locked" } },
      { body: { angularVelocity: { x: 300, y: 200, z: 250 } } },
    );
    const series = trace(3, () => joint.angles);
    expect(Math.max(...series.map((angles) => Math.abs(angles[axis])))).toBeLessThan(0.5);
    expect(size(series.at(-1))).toBeGreaterThan(300);
  });
});

describe("a six-axis joint", () => {
  it("locks what is left out, and reports the load", async () => {
    const { play, crate, joint } = await held({ anchor: ZERO }, { x: 3, body: { mass: 2 } }, {});
    play.advance(0.3);
    expect(crate).toMatchObject(near({ x: 3, y: 0, z: 0 }, 3));
    expect(joint.force).toEqual(near({ ...ZERO, y: 2 * G }, 2));
    expect(joint.torque).toEqual(near({ ...ZERO, z: 6 * G }, 2));
    expect(joint.appliedImpulse).toBeCloseTo((2 * G) / 60, 4);
    joint.appliedImpulse = 0;
    expect(joint.appliedImpulse).toBe(0);
  });

  it("locks an axis at the value of two equal limits", async () => {
    const { play, crate } = await held({ linear: { x: { min: 0.5, max: 0.5 } }, angular: { z: [30, 30] } });
    play.advance(1);
    expect(crate).toMatchObject(near({ x: 0.5, y: 0, rotationZ: 30 }, 3));
  });

  it("reads angles about x, then y, then z of a's frame, and the axes that go with them", async () => {
    const { joint, crate } = await held({ angular: "free" });
    const turn = new Quaternion().setFromEuler(new Euler(radians(140), radians(-35), radians(70), "ZYX"));
    crate.quaternion = turn;
    expect(joint.angles).toEqual(near({ x: 140, y: -35, z: 70 }));
    const [zOfA, xOfB] = [new Vector3(0, 0, 1), new Vector3(1, 0, 0).applyQuaternion(turn)];
    const y = zOfA.clone().cross(xOfB).normalize();
    const { angular } = joint.axes;
    expect(angular.y.direction).toEqual(near({ ...y }));
    expect(angular.x.direction).toEqual(near({ ...y.clone().cross(zOfA) }));
    expect(angular.z.direction).toEqual(near({ ...xOfB.cross(y) }));
    crate.quaternion = turn.setFromEuler(new Euler(radians(25), radians(90), 0, "ZYX"));
    expect(joint.angles).toEqual(near({ x: 25, y: 90, z: 0 }, 4));
  });

  it("says which axes are limited, and whether they are within their limits", async () => {
    const { joint, crate } = await held({
      linear: { x: "free", y: { max: 1 } },
      angular: { z: { min: -10, max: 10 } },
    });
    crate.y = 0.5;
    crate.rotationZ = 20;
    expect(joint.axes).toMatchObject({
      linear: {
        x: { limited: false, min: -Infinity, max: Infinity, withinLimits: true },
        y: { limited: true, value: 0.5, max: 1, withinLimits: true },
      },
      angular: { x: { limited: true, min: 0, max: 0 }, z: { withinLimits: false, value: expect.closeTo(20) } },
    });
  });

  it("measures b against a from the pose in which it was made, and pushes both equally", async () => {
    let joint;
    const { play, body, get } = await simulate(
      () => [
        <Crate name="a" rotation={{ x: 20, y: 50 }} body={{ mass: 3 }} />,
        <Crate name="b" x={2} rotation={{ z: 70 }} body={{ mass: 1 }} />,
        <Joint3D ref={joint} a="a" b="b" linear={{ x: { max: 2, motor: { speed: 4, maxForce: 1000 } } }} />,
      ],
      WEIGHTLESS,
    );
    expect([joint.offset, joint.angles]).toEqual([near(ZERO), near(ZERO)]);
    play.advance(0.25);
    expect([body("a").velocity.x, body("b").velocity.x]).toEqual([expect.closeTo(-1, 4), expect.closeTo(3, 4)]);
    play.advance(1);
    expect([get("a").x, get("b").x]).toEqual([expect.closeTo(-0.5, 3), expect.closeTo(3.5, 3)]);
    // A quarter of the way from b's frame to a's, by inverse mass.
    expect(joint.worldAnchor).toEqual(near({ x: 0.25 * 1.5 + 0.75 * 3.5, y: 0, z: 0 }, 3));
    expect(body("a").joints).toEqual([joint]);
    expect([joint.itemA, joint.itemB]).toEqual([get("a"), get("b")]);
  });

  it("draws two given frames together", async () => {
    const frames = { frameA: { y: 5, rotation: { z: 90 } }, frameB: { x: -1 } };
    const { play, crate, joint } = await held(frames, { y: 4 });
    play.advance(2);
    expect(crate).toMatchObject(near({ x: 0, y: 6, rotationZ: 90 }, 3));
    expect(joint.localFrames.b).toMatchObject(near({ x: -1, y: 0, z: 0 }));
    expect(joint.worldFrames.b).toMatchObject({ ...near({ x: 0, y: 5 }, 3), rotation: near({ x: 0, y: 0, z: 90 }, 3) });
  });

  it.each([
    ["a", { x: 1, y: 0 }],
    ["b", { x: 0, y: 1 }],
  ])("takes its linear axes from the frame of %s", async (linearFrame, end) => {
    const { play, crate, joint } = await held({ linearFrame, angular: { z: [90, 90] } });
    play.advance(1);
    joint.linear = { x: { max: 1, motor: { speed: 2 } } };
    play.advance(1);
    expect(crate).toMatchObject(near(end, 3));
  });

  it.each([
    ["linear", "velocity", 2, 0.5],
    ["angular", "angularVelocity", 100, 25],
  ])("rebounds from a %s limit with the share `bounce` of its speed", async (group, field, speed, max) => {
    const { play, body } = await held({ [group]: { y: { max, bounce: 0.6 } } }, { body: { [field]: { y: speed } } });
    play.advance(0.5);
    expect(body[field].y).toBeCloseTo(-0.6 * speed, 4);
  });

  it.each([0, 0.1, 0.25])("mends the share %d of an overshoot in each 1/360 s", async (correction) => {
    const { play, crate } = await held({ linear: { y: { min: 0.01, correction } } });
    play.step();
    expect(1 - crate.y / 0.01).toBeCloseTo((1 - correction) ** 6, 1);
  });

  it("sags at a soft limit by g / ω², and gives way past maxLimitForce", async () => {
    const soft = await held({ linear: { y: { min: 0 } }, softness: 0.5 }, {}, {});
    const weak = await held({ linear: { y: { min: 0, maxLimitForce: G / 2 } } }, {}, {});
    for (const { play } of [soft, weak]) play.advance(2);
    expect(error(soft.crate.y, -G / (4 * Math.PI) ** 2)).toBeLessThan(0.03);
    expect(error(weak.crate.y, -G)).toBeLessThan(0.01);
  });

  it("swings on a spring in 2π√(m/k)", async () => {
    const { trace, crate } = await held(
      { linear: { z: { spring: { stiffness: 80 } } } },
      { body: { mass: 2, velocity: { z: 1 } } },
    );
    expect(error(periodOf(trace(4, () => crate.z)), 2 * Math.PI * Math.sqrt(2 / 80))).toBeLessThan(0.01);
  });

  it("follows its props, and does not wind back what has turned freely", async () => {
    const [y, setY] = createSignal({ motor: { speed: 370 } });
    const { play, get, body } = await simulate(() => [<Crate />, <Joint3D b="crate" angular={{ y: y() }} />]);
    play.advance(2);
    setY({ min: -45, max: 45, motor: { speed: 0 } });
    play.advance(1);
    expect(get("crate").rotationY).toBeCloseTo(20, 0);
    expect(body("crate").sleeping).toBe(true);
    setY({ min: -45, max: 45, motor: { speed: -1 } });
    play.advance(2);
    expect(get("crate").rotationY).toBeCloseTo(18, 0);
  });

  it("waits for its bodies, goes with them, and can be given another", async () => {
    const [shown, setShown] = createSignal(false);
    const [b, setB] = createSignal("ball");
    let joint;
    const { play, get } = await simulate(() => [
      <Joint3D ref={joint} b={b()} />,
      <Crate x={5} />,
      <Show when={shown()} children={<Ball />} />,
    ]);
    expect(joint.connected).toBe(false);
    setShown(true);
    play.advance(0.5);
    expect([joint.connected, get("ball").y]).toEqual([true, expect.closeTo(0, 3)]);
    setShown(false);
    expect([joint.connected, joint.angle]).toEqual([false, 0]);
    setB("crate");
    const { y } = get("crate");
    play.advance(0.5);
    expect(get("crate").y).toBeCloseTo(y, 1);
  });

  it.each([false, true])("with collide=%s, says whether its bodies meet", async (collide) => {
    const { play, get } = await simulate(() => [
      <Floor />,
      <Crate y={1} />,
      <Joint3D a="floor" b="crate" linear="free" collide={collide} />,
    ]);
    play.advance(1);
    expect(get("crate").y > 0).toBe(collide);
  });

  it("breaks past breakForce", async () => {
    const breaks = [];
    const { play, body, joint } = await held({ breakForce: 15, onBreak: (event) => breaks.push(event) }, {}, {});
    play.advance(1);
    body.mass = 2;
    play.advance(0.5);
    expect(breaks).toEqual([
      { a: undefined, b: body.item, force: expect.closeTo(2 * G, 1), torque: expect.closeTo(0) },
    ]);
    expect([joint.broken, body.joints, body.item.y < -1]).toEqual([true, [], true]);
  });

  it.each([
    [{ linear: { y: { min: 1, max: 0 } } }, /<Joint3D b="crate"> linear\.y must be .* min <= max.*"free"/],
    [{ angular: { w: "free" } }, /angular must be .* no axis "w"/],
    [{ angular: { x: "loose" } }, /angular\.x must be "free", "locked" or/],
    [{ angular: { x: { lower: 1 } } }, /no setting "lower"/],
    [{ linear: { x: { motor: { maxForce: 1 } } } }, /linear\.x\.motor\.speed/],
    [{ linear: { x: { bounce: 2 } } }, /linear\.x\.bounce must be a number from 0 to 1/],
    [{ a: "crate" }, /another item than a/],
  ])("refuses %j", async (props, message) => {
    expect((await refusal(() => held(props))).message).toMatch(message);
  });

  it("keeps its axes when it is given bad ones", async () => {
    const { joint } = await held({ linear: { x: "free" } });
    await refusal(() => (joint.linear = { x: "locked", q: "free" }));
    expect(joint.axes.linear.x.limited).toBe(false);
  });
});

describe("the presets", () => {
  const tilted = { x: 0.6, y: 0, z: 0.8 };

  it("a hinge turns about any axis", async () => {
    const { play, joint, body } = await held(
      { axis: tilted, limits: [0, 200], motor: { speed: 100 } },
      {},
      {},
      HingeJoint3D,
    );
    play.advance(1);
    expect(body.angularVelocity).toEqual(near({ x: 60, y: 0, z: 80 }, 3));
    play.advance(2);
    expect(joint.angle).toBeCloseTo(200, 1);
  });

  it("a slider slides along any axis", async () => {
    const { play, joint, crate } = await held({ axis: { x: 3, y: -4 }, limits: { max: 5 } }, {}, {}, SliderJoint3D);
    play.advance(2);
    expect([joint.distance, crate.x, crate.y]).toEqual([5, 3, -4].map((value) => expect.closeTo(value, 3)));
  });

  it("welds hold a beam out straight", async () => {
    const { play, get } = await simulate(() => (
      <For each={[0, 1, 2, 3]}>
        {(i) => [
          <Crate name={`${i}`} x={i} />,
          <WeldJoint3D {...(i > 0 && { a: `${i - 1}` })} b={`${i}`} anchor={{ x: i - 0.5 }} />,
        ]}
      </For>
    ));
    play.advance(2);
    expect(Math.abs(get("3").y)).toBeLessThan(0.005);
  });

  it("a chain of ball joints holds together under a weight of twenty links", async () => {
    const joints = [];
    const { trace, body } = await simulate(() => (
      <For each={[...Array(12).keys()]}>
        {(i) => [
          <Crate name={`${i}`} x={0.5 * i} width={0.5} height={0.1} depth={0.1} body={{ mass: i === 11 ? 20 : 1 }} />,
          <BallJoint3D
            ref={(joint) => joints.push(joint)}
            {...(i > 0 && { a: `${i - 1}` })}
            b={`${i}`}
            anchor={{ x: 0.5 * i - 0.25 }}
          />,
        ]}
      </For>
    ));
    const series = trace(4, () => [Math.max(...joints.map(({ offset }) => size(offset))), size(body("11").velocity)]);
    expect(Math.max(...series.map(([gap]) => gap))).toBeLessThan(0.01);
    // No faster than all the chain's fall could make its end.
    expect(Math.max(...series.map(([, speed]) => speed))).toBeLessThan(
      Math.sqrt((2 * G * (20 * 5.75 + 11 * 2.75)) / 20),
    );
  });
});

it.each(Object.entries({ BallJoint3D, HingeJoint3D, Joint3D, SliderJoint3D }))(
  "a %s tells its kind",
  async (kind, Joint) => {
    expect((await held({}, {}, WEIGHTLESS, Joint)).joint.kind).toBe(kind);
  },
);
