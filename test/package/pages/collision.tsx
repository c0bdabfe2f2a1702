import { AabbTree, collide } from "solid-playfield/collision";

const tree = new AabbTree<string>();
tree.insert({ x: 0, y: 0, width: 10, height: 10 }, "crate");
console.log(tree.query({ x: 5, y: 5, width: 1, height: 1 }), collide({ radius: 5 }, { x: 8, radius: 5 }));
