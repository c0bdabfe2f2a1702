import Phaser from "phaser";
import { createMap, HEIGHT, scrollAt, tilesUrl, WIDTH } from "./tilesScene.js";

function boot(side) {
  return new Promise((resolve) => {
    const scene = {
      preload() {
        this.load.image("tiles", tilesUrl);
        this.load.tilemapTiledJSON("map", createMap(side));
      },
      create() {
        resolve(this);
      },
    };
    const size = { width: WIDTH, height: HEIGHT };
    new Phaser.Game({ type: Phaser.WEBGL, ...size, banner: false, audio: { noAudio: true }, scene });
  });
}

window.prepare = async ({ side }) => {
  const scene = await boot(side);
  // Parsed before the mount is timed, as ours is.
  const map = scene.make.tilemap({ key: "map" });
  return () => {
    map.createLayer("ground", map.addTilesetImage("tiles"));
    let seconds = 0;
    scene.events.on("update", (_, milliseconds) => {
      const at = scrollAt(side, (seconds += milliseconds / 1000));
      scene.cameras.main.setScroll(at, at);
    });
  };
};
