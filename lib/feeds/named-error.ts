import { ApiError, type ErrorCode } from '@/lib/api/errors';
import texts from '@/messages/en/errors.json';

/** The error with its English text, which never quotes an address: that may be a secret. */
export function namedError(code: ErrorCode, options?: { retryAfterSeconds?: number }): ApiError {
  return new ApiError(code, texts[code], options);
}
