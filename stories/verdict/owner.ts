// Tells which story the running code belongs to. That is the one on show, unless the code is a
// callback of a timer or request which an earlier story left behind.

import { getSharedState } from '../../addons/api/shared-state.ts';
import type { StoryWork, WorkKind } from './story-work.ts';

/** One mount of a story, as the page sees it. */
export interface Owner {
  readonly work: StoryWork;
  readonly isLeft: boolean;
  /** Whether its `play` is to be kept from typing and clicking. */
  readonly refusesInput: boolean;
  /** A person has pressed or typed in it. */
  noteUse(): void;
  /** An edit is about to change it, and what follows from that is judged again. */
  forgetUse(): void;
  noteUncaught(error: unknown): void;
  /** An error of a render is on its way to the project's decorators. */
  noteEscaped(error: unknown): void;
  /** It has left the framework unable to draw, so the next story needs a new page. */
  noteBrokenPage(): void;
  waitForRest(): Promise<unknown>;
}

interface State {
  current?: Owner;
  /** The story that was left, while its callback and the promises after that run. */
  acting?: Owner;
  /** The story that was left, while the browser reports what its callback rejected. */
  rejecting?: Owner;
  /** What the callback of a story that was left threw last. */
  thrown?: { error: unknown; owner: Owner };
}

/** More `await`s than follow one callback before the next task. */
const MICROTASKS = 200;

/** @internal */
declare module '../../addons/api/shared-state.ts' {
  interface SharedStates {
    'story-owner': State;
  }
}

const getState = () => getSharedState('story-owner', () => ({}));

/** Browsers report rejections in order, so two of these bracket those of one callback. */
export class RejectionMark {
  readonly owner: Owner | undefined;

  constructor(owner?: Owner) {
    this.owner = owner;
  }

  apply(): void {
    getState().rejecting = this.owner;
  }
}

/** Ends a `play` whose story was left. */
export class StoryLeftError extends Error {
  constructor() {
    super('previewkit: the story was left, so its play function stops.');
  }
}

export const getCurrentOwner = (): Owner | undefined => getState().current;

export function setCurrentOwner(owner: Owner | undefined): void {
  getState().current = owner;
}

export const getOwner = (): Owner | undefined => getState().acting ?? getState().current;

/** The story that an error on the window belongs to. */
export function findCulprit(error: unknown, event?: Event): Owner | undefined {
  const { current, acting, rejecting, thrown } = getState();
  if (event?.type === 'unhandledrejection') return rejecting ?? current;
  return thrown && thrown.error === error ? thrown.owner : (acting ?? current);
}

/** Runs a callback as its owner's. */
export function runAs(owner: Owner, callback: () => void): void {
  const state = getState();
  const before = state.acting;
  state.acting = owner.isLeft ? owner : undefined;
  try {
    callback();
  } catch (error) {
    state.thrown = owner.isLeft ? { error, owner } : undefined;
    throw error;
  } finally {
    state.acting = before;
  }
}

/** Counts the promises that go on from here as the owner's too. */
export async function followPromises(owner: Owner): Promise<void> {
  const state = getState();
  if (!owner.isLeft || state.acting) return;
  state.acting = owner;
  void Promise.reject(new RejectionMark(owner));
  for (let count = 0; count < MICROTASKS; count++) await undefined;
  void Promise.reject(new RejectionMark());
  state.acting = undefined;
}

/**
 * Keeps the story from rest until a promise settles. The caller must handle the one it gets back.
 * @param kind Or else the function that begins the work, and returns how to end it.
 */
export function watchPromise<Value>(
  promise: Promise<Value>,
  kind: WorkKind | ((work: StoryWork) => () => void),
): Promise<Value> {
  const owner = getOwner();
  if (!owner) return promise;
  const end = typeof kind === 'function' ? kind(owner.work) : owner.work.begin(kind);
  return promise.finally(() => {
    end();
    void followPromises(owner);
  });
}

export function throwIfLeft(): void {
  if (getOwner()?.refusesInput) throw new StoryLeftError();
}
