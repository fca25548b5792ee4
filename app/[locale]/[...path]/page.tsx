export { default } from '../elsewhere';
