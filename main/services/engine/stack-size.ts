/** The algorithm goes one call deeper for each column, and a long byte string or a wide struct has thousands. */
export const ENGINE_STACK_MB = 64;
