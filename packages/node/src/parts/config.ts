export { knownMethodsFromFile, optionsFromFile } from '../config/index.js';
