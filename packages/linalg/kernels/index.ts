// Arguments of type usize are byte addresses or counts. Blocks of columns are interleaved.
export { chebyshevStep, sparseProduct, zeroSumProduct } from "./sparse";
export { axpy, columnCombine, columnDots, copyColumns, dot, rotate } from "./vector";
export { gemm } from "./gemm";
export { factorPanel, updatePanel } from "./ldlt-factor";
export { groupRows } from "./ldlt-groups";
export { ldltSolve } from "./ldlt-solve";
export { fftPass, scaleRowsComplex } from "./fft";
