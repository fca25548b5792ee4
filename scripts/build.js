import { build } from './launcher/build.js';

await build();
