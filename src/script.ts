import * as api from './index';

/** For the script tag and `require`: the class itself, with every export as a property. */
export default Object.assign(api.Warp, api);
