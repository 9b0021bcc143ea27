import assert from 'node:assert/strict';
import { EventEmitter } from 'node:events';

export const strict = (name, members) =>
  new Proxy(members, {
    get(target, key) {
      assert(key in target, `The stand-in has no ${name}.${String(key)}`);
      return target[key];
    },
  });

export const emitter = (members) => Object.assign(new EventEmitter(), members);

/** Emits an event that a listener can cancel, and tells whether one did. */
export function isPrevented(source, name) {
  const event = new Event(name, { cancelable: true });
  source.emit(name, event);
  return event.defaultPrevented;
}
