export { default } from '../../elsewhere';
