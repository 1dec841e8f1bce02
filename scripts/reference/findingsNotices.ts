import { findingsTable } from './findings';

export const table = findingsTable('notices');
