// On a device that has no more than WebGL2 guarantees.
import { Blur, Cache, Rect, Shader, Sprite, Text, TilingSprite } from "solid-playfield";
import { Camera3D, Scene3D } from "solid-playfield/3d";
import { beforeEach, expect, it, vi } from "vitest";
import { mount, spy } from "../support/page.js";
import { draw, imageOf, pictureOf, WHITE } from "../support/picture.js";

const LONGEST = 2048;
const { prototype } = WebGL2RenderingContext;

beforeEach(() => {
  const { getParameter, MAX_TEXTURE_SIZE, MAX_RENDERBUFFER_SIZE } = prototype;
  const mock = vi.spyOn(prototype, "getParameter").mockImplementation(function (name) {
    return name === MAX_TEXTURE_SIZE || name === MAX_RENDERBUFFER_SIZE ? LONGEST : getParameter.call(this, name);
  });
  return () => mock.mockRestore();
});

it.each([
  ["Sprite", Sprite],
  ["TilingSprite", TilingSprite],
])("says so when the image of a %s is too large", async (_, Kind) => {
  const onError = vi.fn();
  const src = imageOf([Array(LONGEST + 1).fill("red")]);
  await pictureOf((await mount(() => <Kind src={src} width={50} height={50} />, { onError })).game);
  expect(onError.mock.calls).toMatchObject([
    [{ code: "asset-too-large", message: expect.stringMatching(/2049 x 1.*2048/) }],
  ]);
});

it("makes no texture that is too large, however far an effect, a text or a 3D scene reaches", async () => {
  const made = spy(prototype, "texStorage2D");
  const Strip = (props) => <Rect x={50} y={5} width={9000} height={2} fill="white" {...props} />;
  const { at } = await draw(
    () => [
      <Strip children={<Blur radius={900} />} />,
      <Strip children={<Cache />} />,
      <Strip children={<Shader fragment="void main() { fragColor = picture(uv); }" padding={3000} />} />,
      <Text text="Large" fontSize={3000} />,
      <Scene3D viewport={{ x: 0, y: 0, width: 9000, height: 4 }} children={<Camera3D />} />,
    ],
    { height: 10 },
  );
  expect(at(50, 5)).toEqual(WHITE);
  expect(Math.max(...made.mock.calls.flatMap((call) => call.slice(3)))).toBe(LONGEST);
});
