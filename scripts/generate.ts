import { generatedFiles } from './reference/generatedFiles';
import { writeWhole } from './support/files';
import { inProject } from './support/paths';
import { runScript } from './support/processes';

runScript(async () => {
  for (const [path, text] of await generatedFiles()) writeWhole(inProject(path), text);
});
