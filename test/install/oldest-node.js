// Installs Node 20 before the tests start, since two that did so at once would write to one folder.
import { node20 } from '../../scripts/tools.js';

export default function installOldestNode() {
  node20();
}
