export { factsForWorker, planFromFile } from '../config/index.js';
