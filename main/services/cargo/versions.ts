import maxSatisfying from 'semver/ranges/max-satisfying.js';

/** The newest of `versions` that meets a requirement as Cargo writes it, where a bare `1.2` means `^1.2`. */
export function newestMatching(versions: readonly string[], requirement = '*'): string | undefined {
  const range = requirement
    .split(',')
    .map((part) => part.trim().replace(/^\d[^*]*$/, '^$&'))
    .join(' ');
  return maxSatisfying(versions, range) ?? undefined;
}
