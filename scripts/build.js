import { build } from './launcher/build.js';

build();
