export const create = (_options, _context, n = 0) => ({
  observe: ({ steps, replicas }) => (n += steps * replicas),
  save: () => n,
  restore: (m) => (n = m),
  merge: (m) => (n += m),
  result: () => ({ n }),
});
