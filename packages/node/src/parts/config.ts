export { optionsFromFile } from '../config/index.js';
