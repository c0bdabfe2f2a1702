import { Application, Assets, Sprite } from "pixi.js";
import { HEIGHT, imageUrl, populate, WIDTH } from "./scene.js";

window.prepare = async (workload) => {
  const app = new Application();
  await app.init({ width: WIDTH, height: HEIGHT, background: "black", preference: "webgl" });
  document.body.append(app.canvas);
  const texture = await Assets.load(imageUrl);
  return () => {
    const update = populate(workload, (x, y) => app.stage.addChild(new Sprite({ texture, x, y, anchor: 0.5 })));
    app.ticker.add((ticker) => update(ticker.deltaMS / 1000));
  };
};
