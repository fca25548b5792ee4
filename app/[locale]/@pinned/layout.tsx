import { familyLayout } from '../tab-layout';

export default familyLayout('pinned');
