/** The page's calls and the host's events each travel on one channel, with their name as the first argument. */
export const CALL_CHANNEL = 'matchscope:call';
export const EVENT_CHANNEL = 'matchscope:event';
