/** How a reader is connected to the analyser. */
export const CONNECTIONS = ['port1', 'shunt', 'series', 'probes'] as const;
export type Connection = (typeof CONNECTIONS)[number];
