// Owns the documents and results, and answers requests for parts of them.

import { parentPort } from 'node:worker_threads';
import { OutdatedError, type Reply, type Request } from '../protocol/worker-messages';
import { DocumentPair } from './document-pair';
import { relayToThread } from './relay';
import { countFiles } from './small-files';

const pairs = new Map<string, DocumentPair>();

function answer({ comparisonId, method, params }: Request): unknown {
  if (method === 'release') return void pairs.delete(comparisonId);
  if (method === 'countFiles') return countFiles(params as never);
  if (method === 'upload' && !pairs.has(comparisonId)) pairs.set(comparisonId, new DocumentPair());
  const pair = pairs.get(comparisonId);
  if (!pair) throw new OutdatedError();
  if (
    method === 'upload' ||
    method === 'read' ||
    method === 'compare' ||
    method === 'count' ||
    method === 'brief' ||
    method === 'isCompared'
  ) {
    return pair[method](params as never);
  }
  const { result } = pair;
  if (!result) throw new OutdatedError();
  return result[method](params as never);
}

function serve(request: Request): void {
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
}

if (parentPort) parentPort.on('message', serve);
else relayToThread(process.argv[1], Number(process.argv[2]));
