// For `node --import @hotmeter/node/register app.js`.
import { start } from './index.js';

start();
