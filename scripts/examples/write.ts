import { join } from 'node:path';
import { exampleMeasurements } from './exampleMeasurements';
import { writeWhole } from '../support/files';

for (const [name, bytes] of exampleMeasurements()) writeWhole(join('examples', 'measurements', name), bytes);
