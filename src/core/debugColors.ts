// Of debug mode's outlines, in 0xRRGGBB.
export const COLLIDER_COLOR = 0xffff00;
export const BODY_COLOR = 0x4080ff;
export const JOINT_COLOR = 0xff0000;
export const CACHE_COLOR = 0x00ff00;
