import { findingsTable } from './findings';

export const table = findingsTable('card');
