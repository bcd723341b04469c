import '@tensorflow/tfjs-backend-webgl/dist/base';
import { addConfig } from '@tensorflow/tfjs-backend-webgl/dist/kernels/Add';
import { batchMatMulConfig } from '@tensorflow/tfjs-backend-webgl/dist/kernels/BatchMatMul';
import { registerKernel } from '@tensorflow/tfjs-core';

[addConfig, batchMatMulConfig].forEach(registerKernel);
