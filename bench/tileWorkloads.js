export const TILE_WORKLOADS = {};
