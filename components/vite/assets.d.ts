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
