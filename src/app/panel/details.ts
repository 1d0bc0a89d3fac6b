// What deferred.ts fetches.
export { setAction } from '../state/action.js';
export { caseControls } from './caseControls.js';
export { checkDetails, moreChecks } from './checkDetails.js';
export { loadDetails } from './loadDetails.js';
export { materialDetails, strengthControls } from './materialDetails.js';
export { moreControls } from './moreControls.js';
export { sectionControls } from './sectionControls.js';
export { segmentControls } from './segmentControls.js';
export { supportControls } from './supportControls.js';
export { basisControls, cutControls, distributionControls } from './uncertainDetails.js';
