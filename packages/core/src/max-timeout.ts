/** 24.8 days. Past this, `setTimeout` fires at once. */
export const MAX_TIMEOUT_MS = 2_147_483_647;
