// One pass over the members of a set. It compares those that have changed, and keeps nothing but their tallies.

import { FAILED_FILE, SIDES, type Rules } from '../../core';
import type { Markers } from '../../protocol/results';
import { OutdatedError, type LocalFile, type Result } from '../../protocol/worker-messages';
import { describeFailure } from '../comparisons/failures';
import { labelOf, namesOf, type Named } from '../comparisons/names';
import { BlobReader } from '../git/process';
import { messageOf, toUserError, UserError } from '../messages';
import type { RulesFiles } from '../rules/rules-files';
import { absentContent, type Content } from '../sources/pieces';
import { namedAfter, versionOf } from '../sources/source';
import { readStored, toContent } from '../sources/stored-content';
import { nameOf } from '../uris';
import { askAbout, PAIR_ID, withSecondTry } from '../workers/one-off';
import type { WorkerClient } from '../workers/worker-client';
import { Jobs, LARGEST_SMALL_FILE, type Job } from './jobs';
import type { Member, Tally, Version } from './member';
import { MOST_WORKERS, WorkerPool } from './worker-pool';

const FILES_WORTH_A_WORKER = 10;
const FILES_IN_A_BATCH = 32;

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
  private readonly jobs: Jobs;
  private readonly blobs = new BlobReader();
  private isOver = false;

  constructor(
    private readonly plan: ScanPlan,
    rulesFiles: RulesFiles,
    newWorker: () => WorkerClient,
  ) {
    this.jobs = new Jobs(rulesFiles);
    this.pool = new WorkerPool(
      newWorker,
      Math.min(MOST_WORKERS, Math.ceil(plan.members.length / FILES_WORTH_A_WORKER)),
    );
  }

  async run(): Promise<void> {
    const { members } = this.plan;
    let next = 0;
    const work = async (): Promise<void> => {
      while (next < members.length && !this.isOver) await this.check(members.slice(next, (next += FILES_IN_A_BATCH)));
    };
    // One more batch is made ready while the workers are busy.
    await Promise.all(Array.from({ length: this.pool.size + 1 }, work)).finally(() => this.stop());
  }

  stop(): void {
    this.isOver = true;
    this.pool.dispose();
    this.blobs.dispose();
  }

  private async check(members: Member[]): Promise<void> {
    const prepare = async (member: Member): Promise<Job[]> => {
      const job = await this.jobs.for(member, this.plan.ownRulesOf(member));
      if (job.stamp !== this.plan.stampOf(member)) return [job];
      this.finish(member, undefined);
      return [];
    };
    const prepared = members.map((member) => prepare(member).catch((error) => (this.fail(member, error), [])));
    const jobs = (await Promise.all(prepared)).flat();
    const small = jobs.filter(({ isSmall }) => isSmall);
    const outcomes = small.length > 0 ? await this.countSmall(small).catch(() => []) : [];
    small.forEach((job, at) => outcomes[at] && this.settle(job, outcomes[at]));
    const rest = [...small.filter((_, at) => !outcomes[at]), ...jobs.filter(({ isSmall }) => !isSmall)];
    await Promise.all(
      rest.map((job) =>
        this.count(job).then(
          (outcome) => this.settle(job, outcome),
          (error) => this.fail(job.member, error),
        ),
      ),
    );
  }

  private countSmall(jobs: Job[]): Promise<Result<'countFiles'>> {
    const located = ({ file, isAbsent }: Version): LocalFile => ({
      name: nameOf(file),
      path: isAbsent ? undefined : file.fsPath,
    });
    const pairs = jobs.map(({ sides, rules }) => ({
      sides: { left: located(sides.left), right: located(sides.right) },
      rules,
    }));
    return this.pool.use((worker) => {
      worker.reserveFor(PAIR_ID, LARGEST_SMALL_FILE);
      return worker.request(PAIR_ID, 'countFiles', { pairs, withMarkers: this.plan.withMarkers });
    });
  }

  /** The files are read only once a worker is free, so that no more are held than there are workers. */
  private count({ sides, rules }: Job): Promise<Result<'count'>> {
    return this.pool.use((worker) =>
      withSecondTry(async () => {
        const contents = await Promise.all(SIDES.map((side) => this.read(sides[side])));
        const outcome = await askAbout(worker, contents, rules, () =>
          worker.request(PAIR_ID, 'count', { rules, withMarkers: this.plan.withMarkers }),
        );
        if (outcome instanceof UserError) throw outcome;
        return outcome;
      }),
    );
  }

  private async read(version: Version): Promise<Content> {
    const { file, isAbsent, stored } = version;
    const label = labelOf(namedOf(version));
    if (this.isOver) throw new OutdatedError();
    if (isAbsent) return absentContent(nameOf(file));
    if (!stored) return toContent((await readStored(file, label)).bytes, file);
    const bytes = await this.blobs.read(stored.checkout, stored.file, stored.tree).catch((error: unknown) => {
      throw new UserError(`${label}: ${messageOf(error)}`);
    });
    return toContent(bytes, file);
  }

  private settle({ member, sides, stamp }: Job, outcome: Result<'count'>): void {
    if (!('failure' in outcome)) return this.finish(member, { ...outcome, stamp });
    const { file, stored } = sides[outcome.failure.side];
    const { labels } = namesOf(namedOf(sides.left), namedOf(sides.right));
    this.fail(member, describeFailure(outcome.failure, labels, stored ? undefined : file), stamp);
  }

  private fail(member: Member, error: unknown, stamp?: string): void {
    this.finish(member, { tally: { ...FAILED_FILE, problem: toUserError(error) }, stamp });
  }

  private finish(member: Member, checked: Checked | undefined): void {
    if (!this.isOver) this.plan.onDone(member, checked);
  }
}

function namedOf({ file, spec }: Version): Named {
  return namedAfter(file, versionOf(spec));
}
