// One pass over the members of a set. It compares those that have changed, and keeps nothing but their tallies.

import { createHash } from 'node:crypto';
import * as vscode from 'vscode';
import { FAILED_FILE, mergeRules, SIDES, type Rules, type Side } from '../../core';
import type { Markers } from '../../protocol/results';
import { OutdatedError } from '../../protocol/worker-messages';
import { describeFailure } from '../comparisons/failures';
import { labelOf, namesOf } from '../comparisons/names';
import { BlobReader } from '../git/process';
import { messageOf, toUserError, UserError } from '../messages';
import { layersFor } from '../rules/layers';
import type { RulesFiles } from '../rules/rules-files';
import { checkTrust } from '../sources/file-source';
import { absentContent, type Content } from '../sources/pieces';
import { namedAfter, versionOf } from '../sources/source';
import { readStored, toContent } from '../sources/stored-content';
import { nameOf } from '../uris';
import { askAbout, PAIR_ID, withSecondTry } from '../workers/one-off';
import type { WorkerClient } from '../workers/worker-client';
import type { Member, Tally, Version } from './member';
import { MOST_WORKERS, WorkerPool } from './worker-pool';

const FILES_WORTH_A_WORKER = 25;
/** Read while the workers are busy with others. */
const FILES_AHEAD = 3;

export interface Checked {
  tally: Tally;
  /** Differs whenever the tally may. Undefined if the file is to be tried again in any case. */
  stamp?: string;
  /** Of the right file, if they were asked for. */
  markers?: Markers;
}

export interface ScanPlan {
  members: Member[];
  withMarkers: boolean;
  ownRulesOf(member: Member): Rules[];
  stampOf(member: Member): string | undefined;
  /** Without `checked`, the member has not changed. */
  onDone(member: Member, checked: Checked | undefined): void;
}

export class Scan {
  private readonly pool: WorkerPool;
  private readonly size: number;
  private readonly blobs = new BlobReader();
  private isOver = false;

  constructor(
    private readonly plan: ScanPlan,
    private readonly rulesFiles: RulesFiles,
    newWorker: () => WorkerClient,
  ) {
    this.size = Math.min(MOST_WORKERS, Math.ceil(plan.members.length / FILES_WORTH_A_WORKER));
    this.pool = new WorkerPool(newWorker, this.size);
  }

  async run(): Promise<void> {
    const queue = this.plan.members.values();
    const work = async (): Promise<void> => {
      for (const member of queue) {
        const checked = await this.check(member).catch((error) => failed(toUserError(error)));
        if (this.isOver) return;
        this.plan.onDone(member, checked);
      }
    };
    await Promise.all(Array.from({ length: this.size + FILES_AHEAD }, work)).finally(() => this.stop());
  }

  stop(): void {
    this.isOver = true;
    this.pool.dispose();
    this.blobs.dispose();
  }

  private async check(member: Member): Promise<Checked | undefined> {
    const { sides, problem } = member;
    if (problem || !sides) return failed(problem!);
    if (sides.left.spec.type === 'file' && sides.left.spec.isBaseline) await checkTrust(sides.left.file);
    const layers = await layersFor([sides.right.file, sides.left.file], this.rulesFiles);
    const rules = mergeRules([...layers.map((layer) => layer.rules), ...this.plan.ownRulesOf(member)]);
    const stamp = digestOf([rules, ...(await Promise.all(SIDES.map((side) => stampOf(sides[side]))))]);
    if (stamp === this.plan.stampOf(member)) return undefined;
    const checked = await withSecondTry(() => this.compare(sides, rules));
    return { ...checked, stamp };
  }

  private async compare(sides: Record<Side, Version>, rules: Rules): Promise<Checked> {
    const [left, right] = SIDES.map((side) => namedAfter(sides[side].file, versionOf(sides[side].spec)));
    const contents = await Promise.all([this.read(sides.left, labelOf(left)), this.read(sides.right, labelOf(right))]);
    const outcome = await this.pool.use((worker) =>
      askAbout(worker, contents, rules, () =>
        worker.request(PAIR_ID, 'count', { rules, withMarkers: this.plan.withMarkers }),
      ),
    );
    if (outcome instanceof UserError) return failed(outcome);
    if (!('failure' in outcome)) return outcome;
    const { file, stored } = sides[outcome.failure.side];
    return failed(describeFailure(outcome.failure, namesOf(left, right).labels, stored ? undefined : file));
  }

  private async read({ file, isAbsent, stored }: Version, label: string): Promise<Content> {
    if (this.isOver) throw new OutdatedError();
    if (isAbsent) return absentContent(nameOf(file));
    if (!stored) return toContent((await readStored(file, label)).bytes, file);
    const bytes = await this.blobs.read(stored.checkout, stored.file, stored.tree).catch((error: unknown) => {
      throw new UserError(`${label}: ${messageOf(error)}`);
    });
    return toContent(bytes, file);
  }
}

function failed(problem: UserError): Checked {
  return { tally: { ...FAILED_FILE, problem } };
}

async function stampOf({ file, isAbsent, stored }: Version): Promise<unknown> {
  if (isAbsent || stored) return stored?.file.id;
  // The reading that follows says what is wrong.
  const status = await vscode.workspace.fs.stat(file).then(undefined, () => undefined);
  return [file.path, status?.mtime, status?.size];
}

function digestOf(value: unknown): string {
  return createHash('sha256').update(JSON.stringify(value)).digest('base64');
}
