import { installIfMissing } from './launcher/install.js';

installIfMissing();
