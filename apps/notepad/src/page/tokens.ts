import { encodeUtf8, toBase64Url } from "@isobase/buffer";
import type { TinyliciousClientProps } from "@fluidframework/tinylicious-client";

type TokenProvider = NonNullable<
  NonNullable<TinyliciousClientProps["connection"]>["tokenProvider"]
>;

/** The user name of a read-only connection. Such a user is not shown among the guests. */
export const READER = "reader";

const LIFETIME_SECONDS = 3600;

async function readerToken(tenantId: string, documentId = ""): Promise<{ jwt: string }> {
  const iat = Math.round(Date.now() / 1000);
  const user = { id: crypto.randomUUID(), name: READER };
  const claims = { tenantId, documentId, user, iat, exp: iat + LIFETIME_SECONDS };
  const parts = [{ alg: "none" }, { ...claims, scopes: ["doc:read"], ver: "1.0" }];
  // Tinylicious checks no signature.
  return { jwt: parts.map((part) => `${toBase64Url(encodeUtf8(JSON.stringify(part)))}.`).join("") };
}

export const readerTokens: TokenProvider = {
  fetchOrdererToken: readerToken,
  fetchStorageToken: readerToken,
};
