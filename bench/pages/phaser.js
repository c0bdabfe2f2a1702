import Phaser from "phaser";
import { createJourneys, HEIGHT, imageUrl, populate, TWEEN_SECONDS, WIDTH } from "./scene.js";

function boot() {
  return new Promise((resolve) => {
    const scene = {
      preload() {
        this.load.image("robot", imageUrl);
      },
      create() {
        resolve(this);
      },
    };
    new Phaser.Game({
      type: Phaser.WEBGL,
      width: WIDTH,
      height: HEIGHT,
      banner: false,
      audio: { noAudio: true },
      scene,
    });
  });
}

window.prepare = async (workload) => {
  const scene = await boot();
  // An Image is Phaser's lighter sprite: the one without animation.
  const addSprite = (x, y) => scene.add.image(x, y, "robot");
  const addTweens = () => {
    scene.sys.setVisible(!workload.hidden);
    for (const { from, to, easing } of createJourneys(workload.count)) {
      scene.tweens.add({
        targets: addSprite(from.x, from.y),
        x: to.x,
        y: to.y,
        duration: 1000 * TWEEN_SECONDS,
        ease: easing[0],
      });
    }
  };
  if (workload.tweens) return addTweens;
  return () => {
    const update = populate(workload, addSprite);
    scene.events.on("update", (_, milliseconds) => update(milliseconds / 1000));
  };
};
