export { buildIfStale as default } from '../../scripts/launcher/build.js';
