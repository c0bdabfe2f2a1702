// With the plugin, importing one of these files gives its URL. TypeScript's patterns mind letter case.

declare module "*.atlas" {
  const url: string;
  export default url;
}

declare module "*.ATLAS" {
  const url: string;
  export default url;
}

declare module "*.tmx" {
  const url: string;
  export default url;
}

declare module "*.TMX" {
  const url: string;
  export default url;
}

declare module "*.tmj" {
  const url: string;
  export default url;
}

declare module "*.TMJ" {
  const url: string;
  export default url;
}

declare module "*.ldtk" {
  const url: string;
  export default url;
}

declare module "*.LDTK" {
  const url: string;
  export default url;
}

declare module "*.fnt" {
  const url: string;
  export default url;
}

declare module "*.FNT" {
  const url: string;
  export default url;
}

declare module "*.tile" {
  const url: string;
  export default url;
}

declare module "*.TILE" {
  const url: string;
  export default url;
}

declare module "*.sprite" {
  const url: string;
  export default url;
}

declare module "*.SPRITE" {
  const url: string;
  export default url;
}

declare module "*.gltf" {
  const url: string;
  export default url;
}

declare module "*.GLTF" {
  const url: string;
  export default url;
}

declare module "*.glb" {
  const url: string;
  export default url;
}

declare module "*.GLB" {
  const url: string;
  export default url;
}

declare module "*.mid" {
  const url: string;
  export default url;
}

declare module "*.MID" {
  const url: string;
  export default url;
}

declare module "*.midi" {
  const url: string;
  export default url;
}

declare module "*.kar" {
  const url: string;
  export default url;
}

declare module "*.sf2" {
  const url: string;
  export default url;
}

declare module "*.SF2" {
  const url: string;
  export default url;
}

declare module "*.sf3" {
  const url: string;
  export default url;
}

declare module "*.dls" {
  const url: string;
  export default url;
}

declare module "*.sap" {
  const url: string;
  export default url;
}

declare module "*.SAP" {
  const url: string;
  export default url;
}

declare module "*.sapr" {
  const url: string;
  export default url;
}
