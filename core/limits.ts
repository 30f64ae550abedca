/** Past one of these, the app and the server refuse quickly and say which. */
export const LIMITS = {
  transactions: 500_000,
  fileBytes: 200_000_000,
  numberLength: 60,
  numberExponent: 60,
  noteLength: 2_000,
  nameLength: 200,
  jsonDepth: 32,
  quoteIds: 100,
  alertsPerDevice: 100,
  searchLength: 80,
  requestBytes: 16_000,
  batchRequestBytes: 256_000,
  vaultBytes: 100_000_000,
  sourceReplyBytes: 10_000_000,
  sourceReplyMs: 5_000,
} as const;
