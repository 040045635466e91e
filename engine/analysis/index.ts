/** The driver: the part that the hosts and the page use. */
export { Analysis } from './analysis';
export type { SiteSummary, BindingInfo, FileReport, SiteDetail } from './report';
export { quickDetail, siteDetail } from './site-detail';
export { summarizeSite } from './site-summary';
export { NO_FIX_TRIED } from './with-fixes';
