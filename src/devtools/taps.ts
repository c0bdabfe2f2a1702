// The inspector watches a game from outside, so that a game without it carries no hooks. It must never make a service
// that the game has not: a new one would take a place among the work of a phase, and so could change the outcome.
import { PHASES, type Engine, type Phase } from "../core/engine.js";

export type Undo = () => void;

type ServiceClass<T> = new (engine: Engine) => T;

/** Calls `work` ahead of all else in a phase. Neither this nor its undoing may happen during a step. */
export function beforePhase(engine: Engine, phase: Phase, work: () => void): Undo {
  const works = engine.phases[PHASES.indexOf(phase)]!;
  works.unshift(work);
  return () => void works.splice(works.indexOf(work), 1);
}

export function existingService<T>(engine: Engine, Service: ServiceClass<T>): T | undefined {
  return engine.services.get(Service) as T | undefined;
}

/** Calls `tap` with a service now, or as the game makes it. Undo several in the reverse order. */
export function whenServiceExists<T>(engine: Engine, Service: ServiceClass<T>, tap: (service: T) => Undo): Undo {
  const { services } = engine;
  if (services.has(Service)) return tap(services.get(Service) as T);
  let untap: Undo | undefined;
  const set = services.set.bind(services);
  services.set = (key, service) => {
    if (key === Service) untap = tap(service as T);
    return set(key, service);
  };
  return () => {
    services.set = set;
    untap?.();
  };
}
