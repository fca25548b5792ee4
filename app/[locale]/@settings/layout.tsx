import { tabLayout } from '../tab-layout';

export default tabLayout('settings');
