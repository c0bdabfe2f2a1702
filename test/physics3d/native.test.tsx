import * as CANNON from "cannon-es";
import { Cylinder, HeightField, Hull, Plane } from "solid-playfield/3d";
import { Body3D } from "solid-playfield/physics3d";
import { expect, it } from "vitest";
import { near } from "../support/start.js";
import { Ball, Crate, Floor, G, simulate, WEIGHTLESS } from "./support.js";

it("a body is a cannon body in a cannon world, with cannon's shapes", async () => {
  const { play, body, physics } = await simulate(() => <Crate width={4} body={{ mass: 3 }} />);
  const { native } = body("crate");
  play.advance(1);
  expect([native instanceof CANNON.Body, physics.native instanceof CANNON.World]).toEqual([true, true]);
  expect(physics.native.bodies).toEqual([native]);
  expect(native.shapes[0].halfExtents).toEqual(new CANNON.Vec3(2, 0.5, 0.5));
  expect([native.mass, native.position.y, native.velocity.y, physics.native.time]).toEqual(
    [3, -G / 2, -G, 1].map((value) => expect.closeTo(value, 9)),
  );
});

it("what is done to a cannon body takes effect, even as it sleeps", async () => {
  const { play, body, get, physics } = await simulate(() => <Crate />, WEIGHTLESS);
  const { native } = body("crate");
  const after = (change) => (play.advance(1), change(), play.advance(1), get("crate"));
  expect(after(() => native.position.set(1, 2, 3))).toMatchObject({ x: 1, y: 2, z: 3 });
  expect(after(() => native.quaternion.setFromEuler(0, Math.PI / 4, 0)).rotationY).toBeCloseTo(45, 9);
  expect(after(() => native.position.set(NaN, 0, 0))).toMatchObject({ x: 1, y: 2, z: 3 });
  expect(after(() => (native.velocity.x = 2)).x).toBeCloseTo(3, 9);
  after(() => ((native.mass = 4), native.applyForce(new CANNON.Vec3(0, 240, 0))));
  expect([body("crate").mass, body("crate").velocity.y]).toEqual([4, expect.closeTo(1, 9)]);
  after(() => (native.type = CANNON.Body.STATIC));
  expect(body("crate").type).toBe("static");
  physics.native.gravity.set(1, 2, 3);
  expect(physics.gravity).toEqual({ x: 1, y: 2, z: 3 });
});

it("cannon's rays meet each shape where it is", async () => {
  const fixed = () => <Body3D type="static" />;
  const points = [
    { x: -1, y: 1, z: -1 },
    { x: 1, y: 1, z: -1 },
    { x: 0, y: 1, z: 1 },
    { x: 0, y: -1, z: 0 },
  ];
  const { physics } = await simulate(() => [
    <Plane y={-1} children={fixed()} />,
    <Cylinder x={10} height={4} children={fixed()} />,
    <Hull x={20} scale={3} points={points} children={fixed()} />,
    <HeightField
      x={30}
      heights={[
        [0, 0],
        [2, 2],
      ]}
      cellSize={4}
      children={fixed()}
    />,
  ]);
  const heightAt = (x, z) => {
    const result = new CANNON.RaycastResult();
    physics.native.raycastClosest(new CANNON.Vec3(x, 9, z), new CANNON.Vec3(x, -9, z), {}, result);
    return result.hitPointWorld.y;
  };
  expect([heightAt(0, 0), heightAt(10.1, 0.1), heightAt(20, 0.1), heightAt(30.2, 1)]).toEqual(
    [-1, 2, 3, 1.5].map((y) => expect.closeTo(y, 6)),
  );
});

it("cannon's own bodies, constraints and preStep forces work beside ours", async () => {
  const { play, body, get, physics } = await simulate(() => [<Floor />, <Ball x={5} y={3} />, <Crate x={-5} y={3} />]);
  const guest = new CANNON.Body({ mass: 1, shape: new CANNON.Sphere(0.5), position: new CANNON.Vec3(0, 2, 0) });
  const hook = new CANNON.Body({ position: new CANNON.Vec3(5, 5, 0) });
  for (const added of [guest, hook]) physics.native.addBody(added);
  physics.native.addConstraint(new CANNON.DistanceConstraint(hook, body("ball").native));
  physics.native.addEventListener("preStep", () => body("crate").native.applyForce(new CANNON.Vec3(1, 0, 0)));
  play.advance(2);
  expect(guest.position.y).toBeCloseTo(0.5, 2);
  expect(get("ball")).toMatchObject(near({ x: 5, y: 3 }, 2));
  expect(body("crate").velocity.x).toBeCloseTo(2, 6);
});

it("adds a body as cannon's own world does", async () => {
  const { physics } = await simulate(() => <Crate />);
  const added = [physics.native, new CANNON.World()].map((world) => {
    const body = new CANNON.Body({ mass: 1 });
    const heard = [];
    body.position.set(1, 2, 3);
    body.angularVelocity.set(4, 5, 6);
    world.addEventListener("addBody", (event) => heard.push(event.body === body));
    for (let times = 0; times < 2; times++) world.addBody(body);
    const { index, initPosition, initAngularVelocity } = body;
    return [heard, world.bodies.length - index, world.getBodyById(body.id) === body, initPosition, initAngularVelocity];
  });
  expect(added[0]).toEqual(added[1]);
});
