/** Holds every async result until the run settles it. */
export class Scheduler {
  jobs = [];

  /**
   * `finish(failure)` gives the result or throws. `failure` is `undefined` for a success, and otherwise a number that
   * picks the way to fail. The job's other members are for the model.
   */
  later(job, finish) {
    return new Promise((resolve, reject) => {
      const settle = (failure?) => {
        this.jobs.splice(this.jobs.indexOf(job), 1);
        try {
          resolve(finish(failure));
        } catch (error) {
          reject(error);
        }
      };
      this.jobs.push(Object.assign(job, { startedAt: Date.now(), settle }));
    });
  }
}

/** A job's `finish` that gives this value, or rejects. */
export const giving = (value) => (failure) => {
  if (failure !== undefined) throw new Error("The request failed.");
  return value;
};
