import { readFileSync } from "node:fs";
import { runInNewContext } from "node:vm";
import { expect, it } from "vitest";
import { rowsOf } from "./pages.js";

/** A row of docs/limits.md, and the file and the constants that it states. */
const SOURCES: [limit: string, source: string][] = [
  ["Nesting of items", "components/main/mount DEEPEST_NESTING"],
  ["Points of a shape", "src/core/checks MOST_POINTS"],
  ["Characters of a text", "src/core/textItem LONGEST_TEXT"],
  ["Stacked scenes", "components/main/sceneStack MOST_STACKED"],
  ["`stepRate`", "src/core/settings HIGHEST_STEP_RATE"],
  ["Shortest interval of `every`", "src/core/timers SHORTEST_INTERVAL"],
  ["Rounds of an endless `repeat` in no time", "src/behaviors/combinators MOST_INSTANT_ROUNDS"],
  ["Changes of a state machine in no time", "components/main/stateMachine MOST_CHANGES_AT_ONCE"],
  ["Parts of a script or sequence in no time", "src/behaviors/chain MOST_INSTANT_PARTS"],
  ["Side of the drawing buffer", "src/render/stage LARGEST_BUFFER"],
  ["Size at which text is sharp", "src/render/textPainter LARGEST_FONT"],
  ["Gamepads", "src/input/names MOST_PADS"],
  ["A rumble", "components/main/inputHooks LONGEST_RUMBLE"],
  ["Stored controls", "src/input/storedActions LARGEST"],
  ["A spoken phrase", "src/speech/speech LONGEST_PHRASE"],
  ["Side of an image", "src/assets/image LONGEST_SIDE"],
  ["A sheet, font, map or `.gltf` file", "src/assets/text LARGEST_TEXT"],
  ["Nesting of XML", "src/assets/xml DEEPEST_ELEMENT"],
  ["A sheet or font", "src/sheets/formats/common MOST_FRAMES MOST_PAGES"],
  ["Unused images that stay in memory", "src/assets/store MOST_IDLE_PIXELS"],
  ["Cells", "src/tilemap/limits MOST_LAYER_CELLS MOST_MAP_CELLS"],
  ["A cell's distance from (0, 0)", "src/tilemap/limits FARTHEST_CELL"],
  ["Layers; objects", "src/tilemap/limits MOST_LAYERS MOST_OBJECTS"],
  ["Nesting of groups, classes and templates", "src/tilemap/limits DEEPEST_NESTING"],
  ["Points and properties of all objects", "src/tilemap/limits MOST_OBJECT_PARTS"],
  ["Corners of a tile's shapes", "src/tilemap/limits MOST_TILE_CORNERS"],
  ["Cells that a Tiled tile reaches over", "src/tilemap/limits WIDEST_REACH"],
  ["Cells that an LDtk tile covers", "src/tilemap/ldtk/tiles WIDEST_TILE"],
  ["Points of a solid concave polygon", "src/tilemap/shapes MOST_CUT_POINTS"],
  ["Tile id", "src/tilemap/limits HIGHEST_TILE_ID"],
  ["LDtk's tiles on top of one another", "src/tilemap/ldtk/tiles MOST_PLANES"],
  ["Particles of one emitter", "src/particles/settings MOST_PARTICLES"],
  ["`lifetime`, `prewarm`", "src/particles/settings LONGEST_LIFE"],
  ["Stops of a curve; colours", "src/particles/settings MOST_STOPS"],
  ["Bursts; their shortest `every`", "src/particles/settings MOST_BURSTS SHORTEST_REPEAT"],
  ["Frames of one emitter", "src/particles/reel MOST_FRAMES"],
  ["`radius`, and an outline's `width`", "src/effects/filters LARGEST_SIZE"],
  ["A shader's text; its images", "src/effects/shader LONGEST_SOURCE MOST_IMAGES"],
  ["What a shader can read out of sight", "src/render/effects/shaderPainter LARGEST_WHOLE"],
  ["What a cache holds", "src/render/effects/cachePainter WINDOW"],
  ["Points of a concave collider", "src/collision/outlines MOST_CONCAVE_POINTS"],
  ["Divisions of a `SpatialGrid`", "src/collision/spatialGrid MOST_DIVISIONS"],
  ["Points of a 3D hull", "src/space/collision/polyhedron MOST_POINTS"],
  ["Heights of a height field", "src/space/collision/heightGrid MOST_HEIGHTS"],
  ["Shapes of a 3D compound", "src/space/collision/form MOST_SHAPES"],
  ["A body's speed", "src/physics3d/solver/motions MOST_SPEED"],
  ["A 2D body's spin", "src/physics2d/motion MOST_SPIN"],
  ["A 3D body's spin", "src/physics3d/solver/motions MOST_SPIN"],
  ["A model or a buffer file", "src/space/model/readModel LARGEST_FILE"],
  ["Nodes", "src/space/model/inspect MOST_NODES DEEPEST_NESTING"],
  ["Numbers in its accessors", "src/space/model/inspect MOST_NUMBERS"],
  ["A sound file", "src/audio/sounds/clip MOST_BYTES"],
  ["A decoded sound", "src/audio/sounds/sound LONGEST_DECODED"],
  ["A generated effect", "src/audio/sounds/effectDesign LONGEST MOST_NOTES"],
  ["`maxVoices`", "src/audio/sounds/settings MOST_VOICES"],
  ["Voices heard at once", "src/audio/sounds/output/speakers MOST_HEARD"],
  ["A written song", "src/audio/music/score MOST_TRACKS MOST_NOTES MOST_BEATS"],
  ["Pitches of a chord", "src/audio/music/pitch MOST_PITCHES"],
  ["Different bends at once", "src/audio/music/tune MOST_BENT_CHANNELS"],
  ["Notes waiting", "src/audio/music/noteQueue MOST_QUEUED"],
  ["Notes of a song heard at once", "src/audio/synth/synth POLYPHONY"],
  ["Songs heard at once", "src/audio/music/rack MOST_DECKS"],
  ["A MIDI file", "src/audio/music/readMidi MOST_BYTES MOST_HOURS"],
  ["A MIDI file's contents", "src/audio/music/midiChunks MOST_TRACKS MOST_EVENTS"],
  ["A SoundFont", "src/audio/synth/soundBank MOST_BYTES DEEPEST_LIST"],
  ["`renderSong`", "components/audio/renderSong MOST_SECONDS MOST_SAMPLES"],
  ["The low-resolution picture", "src/retro/look/retroItem MOST_RESOLUTION"],
  ["Text screens of one machine", "src/retro/text/screenSet MOST_SCREENS"],
  ["Rows of a text screen", "src/retro/text/screenErrors MOST_ROWS"],
  ["A line read by the console", "src/retro/console/lineReader LONGEST_LINE"],
  ["A chip effect", "src/retro/pokey/effectDesign MOST_SECONDS LONGEST_LIST"],
  ["One `render` of a `Pokey`", "src/retro/pokey/pokey MOST_SAMPLES"],
  ["A SAP file", "src/retro/sap/tune MOST_SAP_BYTES"],
  ["A chip song's JSON", "src/retro/song/content LARGEST_JSON"],
  ["A measure; a pattern", "src/retro/song/notation LONGEST_MEASURE"],
  ["`times` of a repeat", "src/retro/song/readForm MOST_REPEATS"],
  ["An exported chip song", "src/retro/song/record LONGEST_RECORDING"],
  ["A save", "src/saves/format LONGEST_SAVE"],
  ["Nesting of a save's data", "src/saves/plainData DEEPEST"],
  ["A recording", "src/replay/read LARGEST_RECORDING MOST_STEPS MOST_HAPPENINGS"],
  ["Nesting of a recorded event's data", "src/replay/checkInput DEEPEST_NESTING"],
];

const values = new Map(rowsOf("docs/limits.md").map(([limit, value]) => [limit, value]));

// The constants are read from the text, since exporting them would serve only this test.
it.each(SOURCES)("states the limit as the source has it: %s", (limit, source) => {
  const [file, ...names] = source.split(" ");
  const text = readFileSync(`${file}.ts`, "utf8");
  const constants = names.map((name) => runInNewContext(new RegExp(`const ${name} = (.*);`).exec(text)![1]!));
  const stated = values
    .get(limit)
    ?.replace(/(?<=\d),(?=\d)/g, "")
    .match(/\d+(\.\d+)?/g)
    ?.map(Number);
  expect(stated).toEqual(expect.arrayContaining(constants));
});
