export const PARTICLE_WORKLOADS = {};
