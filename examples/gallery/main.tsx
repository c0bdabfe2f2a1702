import { render } from "solid-js/web";
import { Gallery } from "./Gallery.js";

render(() => <Gallery />, document.body);
