import type { gsap } from 'gsap';
import { attempt } from './attempt.js';
import type { Controller } from './controller-types.js';
import type { Animation } from './rewind.js';

type Method = Exclude<keyof Controller, 'kill'>;

/** From how many arguments on a call changes the animation. */
const WRITES_FROM: Record<Method, number> = {
  play: 0,
  pause: 0,
  resume: 0,
  reverse: 0,
  restart: 0,
  seek: 0,
  invalidate: 0,
  from: 0,
  fromTo: 0,
  tweenTo: 0,
  tweenFromTo: 0,
  paused: 1,
  reversed: 1,
  progress: 1,
  time: 1,
  timeScale: 1,
  currentLabel: 1,
  eventCallback: 2,
  isActive: Infinity,
  delay: Infinity,
  duration: Infinity,
  startTime: Infinity,
  endTime: Infinity,
  totalDuration: Infinity,
  totalProgress: Infinity,
  totalTime: Infinity,
  nextLabel: Infinity,
  previousLabel: Infinity,
  getLabelAfter: Infinity,
  getLabelBefore: Infinity,
  getLabelTime: Infinity,
  getLabelArray: Infinity,
};

/** GSAP would take an argument to these as a new value. */
const READ_ONLY = ['delay', 'duration', 'startTime', 'totalDuration', 'totalProgress', 'totalTime'];

type Call = (this: gsap.core.Timeline, ...args: never[]) => unknown;

const FROM_GSAP_2: Partial<Record<Method, Call>> = {
  getLabelAfter(time?: number) {
    return this.nextLabel(time);
  },
  getLabelBefore(time?: number) {
    return this.previousLabel(time);
  },
  getLabelTime(label: string) {
    return Object.hasOwn(this.labels, label) ? this.labels[label] : -1;
  },
  getLabelArray() {
    return Object.entries(this.labels)
      .map(([name, time]) => ({ name, time }))
      .sort((a, b) => a.time - b.time);
  },
};

export type Command = (animation: Animation) => unknown;

export interface Controlled {
  read(command: Command): unknown;
  /** Returns undefined if the command has to wait, or comes too late. */
  write(command: Command): unknown;
  kill(): void;
}

export function createController(controlled: Controlled, componentName: () => string): Controller {
  const call = (name: Method, args: unknown[]): unknown => {
    if (args.length && READ_ONLY.includes(name)) {
      if (process.env.NODE_ENV !== 'production') {
        console.warn(
          `spark-scroll: controller.${name}() in <${componentName()}> only reads. Its argument is ignored.`,
        );
      }
      args = [];
    }
    const command: Command = (animation) => {
      const method: unknown = ('labels' in animation && FROM_GSAP_2[name]) || Reflect.get(animation, name);
      if (typeof method !== 'function') {
        throw new TypeError(
          `spark-scroll: controller.${name}() in <${componentName()}> needs a timeline, but the source returned a tween.`,
        );
      }
      let result: unknown;
      attempt(() => (result = method.apply(animation, args)));
      return result === animation ? controller : result;
    };
    return args.length < WRITES_FROM[name]
      ? controlled.read(command)
      : (controlled.write(command) ?? controller);
  };
  const methods = (Object.keys(WRITES_FROM) as Method[]).map((name) => [
    name,
    (...args: unknown[]) => call(name, args),
  ]);
  const controller = {
    ...Object.fromEntries(methods),
    kill() {
      controlled.kill();
      return controller;
    },
  } as Controller;
  return controller;
}
