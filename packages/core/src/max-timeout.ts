/**
 * The longest delay that `setTimeout` supports, about 24.8 days. A longer delay fires too early.
 */
export const MAX_TIMEOUT_MS = 2_147_483_647;
