// Arguments of type usize are byte addresses or counts. Blocks of columns are interleaved.
export { chebyshevStep, sparseProduct, zeroSumProduct } from "./sparse";
export { axpy, columnCombine, columnDots, copyColumns, dot, rotate } from "./vector";
export { gemm } from "./gemm";
export { ldltFactor } from "./ldlt-factor";
export { pressureProduct, viscousProduct } from "./saddle";
export { sweep } from "./sweep";
export { ldltSolve } from "./ldlt-solve";
export { fftPass, scaleRowsComplex } from "./fft";
export { applyOperations } from "./reduction";
