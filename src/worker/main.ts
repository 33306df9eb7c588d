// Owns the documents and results, and answers requests for parts of them.

import { parentPort } from 'node:worker_threads';
import { OutdatedError, type Params, type Reply, type Request } from '../protocol/worker-messages';
import { DocumentPair } from './document-pair';

const pairs = new Map<string, DocumentPair>();

function answer({ comparisonId, method, params }: Request): unknown {
  if (method === 'release') return void pairs.delete(comparisonId);
  if (method === 'compare') {
    if (!pairs.has(comparisonId)) pairs.set(comparisonId, new DocumentPair());
    return pairs.get(comparisonId)!.compare(params as Params<'compare'>);
  }
  const result = pairs.get(comparisonId)?.result;
  if (!result) throw new OutdatedError();
  return result[method](params as never);
}

parentPort!.on('message', (request: Request) => {
  let reply: Reply;
  try {
    reply = { id: request.id, result: answer(request) };
  } catch (error) {
    reply = {
      id: request.id,
      error: error instanceof Error ? error.message : String(error),
      outdated: error instanceof OutdatedError,
    };
  }
  parentPort!.postMessage(reply);
});
