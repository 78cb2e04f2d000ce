function inWords(seconds: number): string {
  const [whole, minutes] = [Math.ceil(seconds), Math.round(seconds / 60)];
  if (whole < 100) return `${whole} s`;
  return minutes < 60 ? `${minutes} min` : `${Math.floor(minutes / 60)} h ${minutes % 60} min`;
}

/**
 * Estimates the time left from the mean rate since its first report, which leaves set-up out. A recent rate would
 * swing a hundredfold whenever a body nears a wall.
 */
export function timeLeft(): (done: number, total: number, seconds: number) => string {
  let first: { done: number; seconds: number } | undefined;
  return (done, total, seconds) => {
    if (!first || done < first.done) first = { done, seconds };
    if (done === first.done) return "";
    return ` | ${inWords(((total - done) * (seconds - first.seconds)) / (done - first.done))} left`;
  };
}
