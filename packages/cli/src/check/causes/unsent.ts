// The exporter could not even try.
import { type Diagnose, nameOf } from './cause.js';

export const unsent: Diagnose = (evidence) => {
  if (evidence.wasTried) return undefined;
  if (evidence.words.includes('@grpc/grpc-js'))
    return {
      id: 'grpc-missing',
      message: 'gRPC needs the package @grpc/grpc-js, which is not installed beside Hotmeter.',
      advice: `Run npm install @grpc/grpc-js, or use ${nameOf(evidence, 'http')} with the receiver's HTTP port, which is usually 4318.`,
    };
  return {
    id: 'setting',
    message: 'Nothing was sent, since a setting cannot be used.',
    advice:
      'Correct it. A certificate or a key is the path of a PEM file, and a proxy is a URL such as http://proxy:3128.',
  };
};
