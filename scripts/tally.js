import { tally } from './launcher/tally.js';

console.log(tally());
