export { default, generateMetadata } from '../../../tab-page';
