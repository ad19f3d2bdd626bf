/** A mistake in what a user gave us. Its message is one line, names the cause and is safe to show. */
export class InputError extends Error {
  override name = 'InputError';
}
