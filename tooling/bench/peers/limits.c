/* What one core can do with WebAssembly's instructions: two doubles at a time, and no fused multiply-add.
   Prints the arithmetic rate, and the rate of reading an array that no cache holds. */
#include <stdio.h>
#include <stdlib.h>
#include <time.h>
#pragma GCC optimize("fp-contract=off", "no-tree-vectorize")
typedef double pair __attribute__((vector_size(16)));
enum { CHAINS = 7, ROUNDS = 200000000, PAIRS = 1 << 25, PASSES = 6 };

static double seconds(void) { return (double)clock() / CLOCKS_PER_SEC; }

int main(int argc, char **argv) {
  pair products[CHAINS], sums[CHAINS], nearOne = {1 + 1e-12 * argc, 1 - 1e-12 * argc}, total = {0, 0};
  for (int k = 0; k < CHAINS; k++) products[k] = sums[k] = nearOne * (double)(k + 1);
  double start = seconds();
  for (int round = 0; round < ROUNDS; round++)
    for (int k = 0; k < CHAINS; k++) products[k] *= nearOne, sums[k] += nearOne;
  const double flops = 4.0 * CHAINS * ROUNDS / (seconds() - start);
  for (int k = 0; k < CHAINS; k++) total += products[k] + sums[k];

  pair *array = malloc(PAIRS * sizeof(pair));
  for (long i = 0; i < PAIRS; i++) array[i] = total;
  start = seconds();
  for (int pass = 0; pass < PASSES; pass++)
    for (long i = 0; i < PAIRS; i += 4) total += (array[i] + array[i + 1]) + (array[i + 2] + array[i + 3]);
  const double bandwidth = (double)PASSES * PAIRS * sizeof(pair) / (seconds() - start);
  printf("{\"flops\": %g, \"bandwidth\": %g, \"sum\": %g}\n", flops, bandwidth, total[0] + total[1]);
}
