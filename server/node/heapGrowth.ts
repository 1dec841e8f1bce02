import { setFlagsFromString } from 'node:v8';

/**
 * Whether the young generation of each thread's heap may grow. Typing would grow them by 30 MB and gain nothing,
 * while a long job takes twice as long in a small one. The start of a thread turns growth on by itself.
 */
export function allowHeapGrowth(isAllowed: boolean): void {
  setFlagsFromString(`--semi-space-growth-factor=${isAllowed ? 2 : 1}`);
}
