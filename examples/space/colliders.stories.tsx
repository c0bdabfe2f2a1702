import type { TextItem } from "solid-playfield";
import type { Item3D, SolidItem } from "solid-playfield/3d";
import type { Meta, Story } from "../gallery/story.js";
import { LIME, NIGHT, SKY } from "../topics/palette.js";
import { Overlaps } from "./Overlaps.js";

export default { title: "3D colliders", parameters: { game: { background: NIGHT } } } satisfies Meta;

export const OverlapsAndRays: Story<{ speed: number }> = {
  args: { speed: 40 },
  argTypes: { speed: { control: { type: "range", min: -120, max: 120 } } },
  parameters: {
    notes:
      "No physics: what the ball touches turns green, and the beam is a ray. Drag to look around; debug mode outlines the colliders.",
  },
  render: (args) => <Overlaps speed={args.speed} />,
  play: ({ play, expect }) => {
    const fills = (): unknown[] => ["sphere", "capsule"].map((name) => play.get<SolidItem>(name).fill);
    play.advance(1);
    expect(fills()).toEqual([LIME, SKY]);
    play.advance(2);
    expect(fills()).toEqual([SKY, LIME]);
    // A third of a turn on, it points at the middle of the cylinder's face.
    expect(play.get<Item3D>("beam").scaleZ).toBeCloseTo(3.75, 6);
  },
};
